import { msg } from '@lit/localize';
import { allColumns } from '../definition/columns.ts';
import type { Section } from '../definition/schema.ts';
import type { Block, Row, Spot, TableColumn } from '../document/model.ts';
import type { Band } from '../formula/model.ts';
import { labelsFor } from '../values/labels.ts';
import { resolveColumns, type ReportColumn } from './columns.ts';
import type { BandContext, TableContext } from './context.ts';
import { compileGroup, groupKey, type GroupBands } from './group-bands.ts';
import { groupRows } from './grouping.ts';
import { headingRows } from './headings.ts';
import { pagingOf } from './paging.ts';
import { recordCells, type RecordCells } from './records.ts';
import { Sequence, type Entry } from './sequence.ts';
import { compileText, fillOnce } from './template.ts';
import { Totals } from './totals.ts';

export interface TableSection {
  block: Block;
  /** For a page that starts at this row of the block: its first record, and the name of its group. */
  positionAt(index: number): { row: number; group?: string };
}

const MOST_AUTOMATIC_KEYS = 3;

/** Without any that are chosen, the keys are the columns up to the first that names something. */
function keysAmong(columns: readonly ReportColumn[]): boolean[] {
  if (columns.some(({ settings }) => settings.isKey))
    return columns.map(({ settings }) => settings.isKey === true);
  const name = columns.slice(0, MOST_AUTOMATIC_KEYS).findIndex(({ field }) => field.type === 'text');
  return columns.map((_, index) => index <= Math.max(0, name));
}

function tableColumns(
  columns: readonly ReportColumn[],
  records: readonly RecordCells[],
  totals: Totals,
): TableColumn[] {
  const keys = keysAmong(columns);
  return columns.map(({ settings, field, align, place }, index) => {
    const { samples = [], clips = false } = records[index] ?? {};
    const isText = field.type === 'text' && field.series === undefined;
    return {
      width: settings.width ?? 'auto',
      align,
      overflow: isText ? (clips ? 'clip' : 'wrap') : 'whole',
      samples: [...samples, ...totals.samplesIn(index)],
      labels: totals.labelsFrom(index),
      isKey: keys[index],
      part: place.part,
    };
  });
}

function recordMaker(
  columns: readonly ReportColumn[],
  records: readonly RecordCells[],
  { entries, ordinals }: Sequence,
  { theme }: TableContext,
) {
  const plain = theme.rows.record;
  const striped = theme.hasStripes ? { ...plain, background: theme.stripe } : plain;
  const quiet = columns.flatMap(({ settings }, index) => (settings.hideRepeats ? index : []));
  return (row: number, index: number, spot?: Spot): Row => {
    const cells = records.map((each) => each.at(row));
    const ordinal = ordinals[index] ?? 0;
    // A note may stand between two records. The first in a group or on a page says everything.
    const before = typeof entries[index - 1] === 'number' ? index - 1 : index - 2;
    const previous = ordinal > 0 && before >= (spot?.columnStart ?? 0) ? entries[before] : undefined;
    for (const column of typeof previous === 'number' ? quiet : []) {
      const { texts = [] } = columns[column] ?? {};
      if (texts[row] === texts[Number(previous)]) cells[column] = { ...cells[column], content: '' };
    }
    return { role: 'record', style: ordinal % 2 === 1 ? striped : plain, cells };
  };
}

function noticeRow(
  text: string,
  part: string,
  span: number,
  context: BandContext,
  kind: 'notice' | 'note',
): Row {
  return {
    role: 'text',
    style: context.theme.rows[kind],
    cells: [{ content: text, span, align: 'left' }],
    part,
  };
}

function grandTotal(section: Section, part: string, totals: Totals, context: TableContext): Row[] {
  const [band] = context.grouping.levels[0] ?? [];
  if (!band) return [];
  const { totalLabel } = section;
  const place = { part: `${part}.totalLabel`, label: msg('Label of the total') };
  const label =
    totalLabel === undefined
      ? totals.labelFor('')
      : fillOnce(compileText(totalLabel, place, context), { row: 0, band });
  return totals.rows(band, context.theme.rows[context.keys.length > 0 ? 'grandTotal' : 'total'], label);
}

function subtotals(groups: readonly GroupBands[], totals: Totals, { theme }: TableContext) {
  return (level: number, band: Band): Row[] => {
    const group = groups[level - 1];
    return group && group.settings.totals !== false
      ? totals.rows(band, theme.rows.subtotal, totals.labelFor(group.nameOf(band)))
      : [];
  };
}

/** The section's table, from `outer.table` as its steps left it. */
export function tableSection(section: Section, part: string, outer: BandContext): TableSection {
  const { table, locale, theme } = outer;
  const keys = (section.groups ?? []).map((group, index) =>
    groupKey(group, `${part}.groups.${index}`, table),
  );
  const context = { ...outer, keys, grouping: groupRows(table, keys, locale) };
  const columns = (section.columns ?? allColumns(table.fields, section.groups)).flatMap((column, index) =>
    resolveColumns(column, `${part}.columns.${index}`, context),
  );
  const columnCount = columns.length;
  const records = recordCells(columns, section.style, context);
  const totals = new Totals(columns, context);
  const groups = keys.map((key, index) => compileGroup(key, { ...context, level: index + 1, columnCount }));
  const sequence = new Sequence(
    section,
    part,
    { groups, columnCount, totalsUnder: subtotals(groups, totals, context) },
    context,
  );
  const { paging, lastTotal, samples } = pagingOf(
    section,
    part,
    { sequence, groups, totals, columnCount },
    context,
  );
  const labels = labelsFor(locale);
  const ending =
    sequence.entries.length === 0
      ? [noticeRow(labels.noRows, part, columnCount, context, 'notice')]
      : [...lastTotal, ...grandTotal(section, part, totals, context)];
  const entries: Entry[] = sequence.entries.concat(ending);
  for (const each of [...groups, totals]) each.report();

  const recordAt = recordMaker(columns, records, sequence, context);
  const at = (index: number, spot?: Spot) => {
    const entry = entries[index];
    if (typeof entry === 'number') return recordAt(entry, index, spot);
    return typeof entry === 'function' ? entry(spot ?? { page: 1, pageStart: 0, columnStart: 0 }) : entry;
  };
  const block: Block = {
    part,
    columns: tableColumns(columns, records, totals),
    head: headingRows(columns, theme),
    rows: {
      length: entries.length,
      bands: [...entries.filter((entry) => typeof entry === 'object'), ...samples],
      at,
    },
    paging,
    border: section.border ? theme.border : undefined,
    partNotice: (number, parts) =>
      noticeRow(labels.partOf(number, parts), part, columnCount, context, 'note'),
  };
  const positionAt = (index: number) => {
    const span = sequence.groupsAt(Math.min(index, sequence.entries.length - 1))[0];
    return { row: sequence.recordNear(index) ?? 0, group: span && groups[0]?.nameOf(span.band) };
  };
  return { block, positionAt };
}
