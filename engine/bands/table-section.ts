import { allColumns } from '../definition/columns.ts';
import type { Section } from '../definition/schema.ts';
import type { Block, Row, TableColumn } from '../document/model.ts';
import { THEME } from '../document/theme.ts';
import type { Environment } from '../formula/model.ts';
import { labelsFor } from '../values/labels.ts';
import { rowCount } from '../values/table.ts';
import { resolveColumns, type ReportColumn } from './columns.ts';
import { compileGroup, groupKey, type GroupBands } from './group-bands.ts';
import { groupRows, type Edge } from './grouping.ts';
import { recordCells, type RecordCells } from './highlights.ts';
import { Totals } from './totals.ts';

function toTableColumn(
  column: ReportColumn,
  index: number,
  records: RecordCells | undefined,
  totals: Totals,
): TableColumn {
  const { settings, field, align, place } = column;
  const { texts = [], hasBold: bold } = records ?? {};
  return {
    width: settings.width ?? 'auto',
    align,
    wraps: field.type === 'text' && field.series === undefined,
    samples: [{ texts, style: { ...THEME.record.text, bold } }, ...totals.samplesIn(index)],
    labels: totals.labelsFrom(index),
    part: place.part,
  };
}

function rowsAt({ edge, level, band }: Edge, groups: readonly GroupBands[], totals: Totals): Row[] {
  const group = groups[level - 1];
  if (group) return group[edge](band, totals);
  return edge === 'footer' ? totals.rows(band, groups.length > 0 ? THEME.grandTotal : THEME.total, '') : [];
}

function noRows(part: string, span: number, locale: string): Row {
  return {
    role: 'text',
    style: THEME.notice,
    cells: [{ content: labelsFor(locale).noRows, span, align: 'left' }],
    part,
  };
}

/** The section's table, from `environment.table` as its steps left it. */
export function tableBlock(section: Section, part: string, environment: Environment): Block {
  const { table, locale } = environment;
  const keys = (section.groups ?? []).map((group, index) =>
    groupKey(group, `${part}.groups.${index}`, table),
  );
  const context = { ...environment, keys, grouping: groupRows(table, keys, locale) };
  const columns = (section.columns ?? allColumns(table.fields, section.groups)).flatMap((column, index) =>
    resolveColumns(column, `${part}.columns.${index}`, context),
  );
  const records = recordCells(columns, context);
  const totals = new Totals(columns, environment);
  const groups = keys.map((key, index) =>
    compileGroup(key, { ...environment, isOutermost: index === 0, columnCount: columns.length }),
  );

  const entries: (number | Row)[] = [];
  for (const entry of context.grouping.sequence) {
    if (typeof entry === 'number') entries.push(entry);
    else entries.push(...rowsAt(entry, groups, totals));
  }
  if (rowCount(table) === 0) entries.push(noRows(part, columns.length, locale));
  for (const each of [...groups, totals]) each.report();

  const recordRow = (row: number): Row => ({
    role: 'record',
    style: THEME.record,
    cells: records.map((cells) => cells.at(row)),
  });
  return {
    part,
    columns: columns.map((column, index) => toTableColumn(column, index, records[index], totals)),
    head: {
      role: 'headings',
      style: THEME.headings,
      cells: columns.map(({ title }) => ({ content: title })),
    },
    rows: {
      length: entries.length,
      bands: entries.filter((entry) => typeof entry !== 'number'),
      at(index) {
        const entry = entries[index];
        return typeof entry === 'number' ? recordRow(entry) : entry;
      },
    },
  };
}
