import type { Column, Section } from '../definition/schema.ts';
import type { Block, Row, TableColumn } from '../document/model.ts';
import { THEME } from '../document/theme.ts';
import type { Environment } from '../formula/model.ts';
import { labelsFor } from '../values/labels.ts';
import { rowCount } from '../values/table.ts';
import { resolveColumn, type ReportColumn } from './columns.ts';
import { compileGroup, type GroupBands } from './group-bands.ts';
import { groupRows, type Edge } from './grouping.ts';
import { Totals } from './totals.ts';

function toTableColumn(column: ReportColumn, index: number, totals: Totals): TableColumn {
  const { settings, field, align, texts, place } = column;
  return {
    width: settings.width ?? 'auto',
    align,
    wraps: field.type === 'text',
    samples: [{ texts, style: THEME.record.text }, ...totals.samplesIn(index)],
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
  const settings = section.columns ?? table.fields.map(({ name }): Column => ({ field: name }));
  const columns = settings.map((column, index) =>
    resolveColumn(column, `${part}.columns.${index}`, environment),
  );
  const totals = new Totals(columns, environment);
  const groups = (section.groups ?? []).map((group, index) =>
    compileGroup(group, {
      ...environment,
      part: `${part}.groups.${index}`,
      isOutermost: index === 0,
      columnCount: columns.length,
    }),
  );

  const entries: (number | Row)[] = [];
  for (const entry of groupRows(table, groups, locale).sequence) {
    if (typeof entry === 'number') entries.push(entry);
    else entries.push(...rowsAt(entry, groups, totals));
  }
  if (rowCount(table) === 0) entries.push(noRows(part, columns.length, locale));
  for (const each of [...groups, totals]) each.report();

  const recordRow = (row: number): Row => ({
    role: 'record',
    style: THEME.record,
    cells: columns.map(({ texts }) => ({ content: texts[row] ?? '' })),
  });
  return {
    part,
    columns: columns.map((column, index) => toTableColumn(column, index, totals)),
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
