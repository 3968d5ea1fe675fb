import Papa from 'papaparse';
import { textOf, type Cell } from '../data/model.ts';
import { unambiguousCells } from '../data/unambiguous.ts';
import { range } from '../values/collections.ts';
import { decimalMarkOf } from '../values/format-number.ts';
import { rowCount, type Table } from '../values/table.ts';

export type TableFormat = 'csv' | 'xlsx' | 'json';

function rowsOf(table: Table): Cell[][] {
  const columns = table.fields.map(unambiguousCells);
  return range(rowCount(table)).map((row) => columns.map((cells) => cells[row] ?? null));
}

/** A spreadsheet would calculate text that starts like a formula, but not after an apostrophe. */
const guarded = (text: string): string => text.replace(/^(?='*[-=+@\t\r])/, "'");

/** As the locale's Excel expects it, with a byte order mark so that it reads accents rightly. */
function toCsv(table: Table, locale: string): string {
  const mark = decimalMarkOf(locale);
  const write = (cell: Cell) =>
    typeof cell === 'number' ? String(cell).replace('.', mark) : guarded(textOf(cell));
  const rows = [table.fields.map(({ name }) => name), ...rowsOf(table)].map((row) => row.map(write));
  const quotes = (text: string) => /[,;\t|]/.test(text) && !/^-?\d+,\d+$/.test(text);
  return `\ufeff${Papa.unparse(rows, { delimiter: mark === ',' ? ';' : ',', quotes })}\r\n`;
}

function toJson(table: Table): string {
  const names = table.fields.map(({ name }) => JSON.stringify(name));
  // Written by hand, because an object would move keys such as "2026" to the front.
  const records = rowsOf(table).map(
    (row) => `  {${row.map((cell, index) => `${names[index]}: ${JSON.stringify(cell)}`).join(', ')}}`,
  );
  return `[\n${records.join(',\n')}\n]\n`;
}

/** The table as a data file, which reads back with the same values. */
export async function writeTable(
  table: Table,
  format: TableFormat,
  locale: string,
): Promise<Uint8Array<ArrayBuffer>> {
  if (format === 'xlsx') return (await import('./workbook.ts')).toWorkbook(table);
  return new TextEncoder().encode(format === 'csv' ? toCsv(table, locale) : toJson(table));
}
