// A document as rows and columns of values, which is what spreadsheets and other programs want.

import type { Block, Cell, Datum, ReportDocument, Row } from '../document/model.ts';
import { startsOf } from '../markup/rows.ts';
import { range } from '../values/collections.ts';
import { decimalMarkOf } from '../values/format-number.ts';
import { parseNumber } from '../values/parse-number.ts';
import { plainValue } from '../values/plain.ts';
import type { ExportedReport, ExportedRow } from './exported.ts';

export interface SheetCell {
  text: string;
  datum?: Datum;
  span?: number;
  align?: Cell['align'];
  color?: string;
  fill?: string;
  bold?: boolean;
}

export interface SheetRow {
  role: ExportedRow['role'] | 'title';
  /** By column, so with holes after a cell that spans several. */
  cells: (SheetCell | undefined)[];
  /** The names of the groups that it is in, from the outer one in. */
  groups?: readonly string[];
}

export interface Sheet {
  name: string;
  /** What its table is grouped by. */
  groupTitles?: readonly string[];
  rows: SheetRow[];
}

function textOf({ content, drawing }: Cell): string {
  const text =
    typeof content === 'string'
      ? content
      : content.map(({ runs }) => runs.map((run) => run.picture?.name ?? run.text).join('')).join('\n');
  return text || (drawing?.description ?? '');
}

function roleOf({ role }: Row, { head }: Block): SheetRow['role'] {
  if (role === 'title' || role === 'heading') return 'title';
  return role === 'paging' || role === 'furniture' || !head ? 'text' : role;
}

/** A template or a script gives only text, in which a plain number can still be told. */
function numberIn(text: string, locale: string): Datum | undefined {
  const number =
    /^-?(0|[1-9][\d.,'’\u00a0\u202f]{0,13})([.,]\d+)?$/.test(text) && !/^\d{12}/.test(text)
      ? parseNumber(text, decimalMarkOf(locale))
      : undefined;
  return (
    number && {
      value: number.value,
      type: 'number',
      format: { decimals: number.decimals, thousands: /\D\d{3}\b/.test(text) },
    }
  );
}

function sheetRow(row: Row, block: Block, locale: string, index?: number): SheetRow {
  const hasValues = row.role === 'record' || row.role === 'total';
  const cells: SheetRow['cells'] = [];
  for (const { cell, column } of startsOf(row.cells)) {
    const [text, style] = [textOf(cell), { ...row.style.text, ...cell.style }];
    const datum =
      cell.datum ??
      (index === undefined ? undefined : block.data?.datumAt(index, column, text)) ??
      (hasValues ? numberIn(text, locale) : undefined);
    const align = cell.align ?? block.columns[column]?.align;
    cells[column] = {
      text,
      datum,
      align,
      span: cell.span,
      color: style.color,
      bold: style.bold,
      fill: cell.background ?? (row.role === 'record' ? undefined : row.style.background),
    };
  }
  return {
    role: roleOf(row, block),
    cells,
    groups: index === undefined ? undefined : block.data?.groupsAt(index),
  };
}

function rowsOf(block: Block, locale: string): SheetRow[] {
  const body = range(block.rows.length).flatMap((index) => {
    const row = block.rows.at(index);
    return row && row.role !== 'paging' && row.cells.length > 0 ? [sheetRow(row, block, locale, index)] : [];
  });
  return [...(block.head ?? []).map((row) => sheetRow(row, block, locale)), ...body];
}

/** One for each section with a table. What has none joins the one before it. */
export function sheetsOf({ title, locale, chapters }: ReportDocument): Sheet[] {
  const sheets: Sheet[] = [];
  for (const { blocks } of chapters) {
    const rows = blocks.flatMap((block) => rowsOf(block, locale));
    const [table, last] = [blocks.find(({ head }) => head), sheets.at(-1)];
    const heading = blocks
      .flatMap((block) => block.rows.bands[0] ?? [])
      .find(({ role }) => role === 'heading');
    const isJoined =
      last && (!table || !last.rows.some(({ role }) => role === 'headings' || role === 'record'));
    const before = isJoined ? (sheets.pop()?.rows ?? []) : [];
    const own = { name: heading?.bookmark?.title ?? title, groupTitles: table?.data?.groupTitles };
    sheets.push({ ...(isJoined && !table ? last : own), rows: [...before, ...rows] });
  }
  return sheets;
}

export function exportedReport(document: ReportDocument): ExportedReport {
  const plain = ({ text, datum }: SheetCell = { text: '' }) => ({
    text,
    value: datum ? plainValue(datum.value, datum.type) : text || null,
  });
  const sections = sheetsOf(document).map(({ name, rows }) => ({
    title: name,
    rows: rows.flatMap(({ role, cells }) =>
      role === 'title' ? [] : { role, cells: Array.from(cells, plain) },
    ),
  }));
  return { title: document.title, locale: document.locale, sections };
}

/** With tabs between the cells, for where no formatting can be pasted. */
export function plainText(document: ReportDocument): string {
  const lines = sheetsOf(document).flatMap(({ rows }) =>
    rows.map(({ cells }) => Array.from(cells, (cell) => cell?.text ?? '')),
  );
  return lines.map((texts) => texts.map((text) => text.replace(/\s+/g, ' ')).join('\t')).join('\n');
}
