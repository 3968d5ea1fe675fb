import Papa from 'papaparse';
import { clockText } from '../data/unambiguous.ts';
import { decimalMarkOf } from '../values/format-number.ts';
import { plainValue } from '../values/plain.ts';
import { asPrinted } from '../values/printed.ts';
import { isNumber } from '../values/value.ts';
import type { Sheet, SheetCell } from './sheets.ts';
import { isLabel } from './spreadsheet-values.ts';

/** A spreadsheet would calculate text that starts like a formula, but not after an apostrophe. */
const guarded = (text: string): string => text.replace(/^(?='*[-=+@\t\r])/, "'");

/** Numbers are rounded as they print, but bare. Dates are ISO, which every locale's Excel reads. */
function written(cell: SheetCell | undefined, mark: string): string {
  const { value, type = 'text', format = {} } = cell?.datum ?? {};
  if (!isNumber(value) || isLabel(format)) return guarded(cell?.text ?? '');
  if (type === 'number') return String(asPrinted(value, format)).replace('.', mark);
  return type === 'duration'
    ? guarded(clockText(asPrinted(value, format)).replace('.', mark))
    : String(plainValue(value, type)).replace('T', ' ');
}

/** Headings and records, with the groups as the first columns: totals would get in the way of sorting. */
function linesOf({ rows, groupTitles = [] }: Sheet, mark: string): string[][] {
  const headings = rows.findLast(
    ({ role }, index) => role === 'headings' && rows[index + 1]?.role !== 'headings',
  );
  const records = rows.filter(({ role }) => role === 'record');
  const kept = headings || records.length > 0 ? records : rows;
  const own = headings?.cells.map((cell) => cell?.text) ?? [];
  const isNew = (_: unknown, level: number) => !own.includes(groupTitles[level]);
  const line = (lead: readonly string[], cells: Sheet['rows'][number]['cells']) => [
    ...lead.filter(isNew).map(guarded),
    ...Array.from(cells, (cell) => written(cell, mark)),
  ];
  return [
    ...(headings ? [line(groupTitles, headings.cells)] : []),
    ...kept.map(({ groups = [], cells }) => line(groups, cells)),
  ];
}

/** As the locale's Excel expects it, with a byte order mark so that it reads accents rightly. */
export function toCsv(sheets: readonly Sheet[], locale: string): string {
  const mark = decimalMarkOf(locale);
  const lines = sheets.flatMap((sheet, index) => [
    ...(index > 0 ? [[], [guarded(sheet.name)]] : []),
    ...linesOf(sheet, mark),
  ]);
  const quotes = (text: string) => /[,;\t|]/.test(text) && !/^-?[\d:]+,\d+$/.test(text);
  return `\ufeff${Papa.unparse(lines, { delimiter: mark === ',' ? ';' : ',', quotes })}\r\n`;
}
