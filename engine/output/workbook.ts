import { utils, write, type CellObject } from '@e965/xlsx';
import { unambiguousCells } from '../data/unambiguous.ts';
import { SECONDS_A_DAY, toDays } from '../values/calendar.ts';
import { maxOf, range } from '../values/collections.ts';
import { formatOf } from '../values/default-format.ts';
import { rowCount, type Field, type Table } from '../values/table.ts';
import { isMoment, type Value } from '../values/value.ts';

const SERIAL_OF_1970 = -toDays(1899, 12, 30);
/** Spreadsheets disagree about the days before it. */
const FIRST_SOUND_SERIAL = 61;

function formatCode(field: Field): string {
  const { style, decimals = 0, currency } = formatOf(field);
  const fraction = decimals > 0 ? `.${'0'.repeat(decimals)}` : '';
  if (field.type === 'date') return 'yyyy-mm-dd';
  if (field.type === 'datetime') return 'yyyy-mm-dd hh:mm:ss';
  if (field.type === 'duration') return `[h]:mm:ss${fraction}`;
  if (style === 'percent') return `0${fraction}%`;
  return style === 'currency' ? `[$${currency ?? 'EUR'}] #,##0${fraction}` : 'General';
}

/** Undefined for what a spreadsheet cannot show as a date or a time. */
function serialOf(value: number, { type }: Field): number | undefined {
  if (type === 'number') return value;
  const serial = (type === 'date' ? value : value / SECONDS_A_DAY) + (isMoment(type) ? SERIAL_OF_1970 : 0);
  return serial >= (isMoment(type) ? FIRST_SOUND_SERIAL : 0) ? serial : undefined;
}

const EMPTY: CellObject = { t: 'z' };

function cellsOf(field: Field): CellObject[] {
  const code = formatCode(field);
  const written = unambiguousCells(field);
  return field.values.map((value: Value, row): CellObject => {
    if (value === null) return EMPTY;
    if (typeof value === 'boolean') return { t: 'b', v: value };
    const serial = typeof value === 'number' ? serialOf(value, field) : undefined;
    return serial === undefined ? { t: 's', v: String(written[row]) } : { t: 'n', v: serial, z: code };
  });
}

function widthOf({ name, type, values }: Field): number {
  const longest = type === 'text' ? maxOf(values.slice(0, 500), (value) => String(value).length) : 0;
  return Math.min(50, Math.max(name.length, longest, type === 'datetime' ? 19 : 10) + 2);
}

export function toWorkbook(table: Table): Uint8Array<ArrayBuffer> {
  const columns = table.fields.map(cellsOf);
  const headings = table.fields.map(({ name }): CellObject => ({ t: 's', v: name }));
  const sheet = {
    '!data': [headings, ...range(rowCount(table)).map((row) => columns.map((cells) => cells[row] ?? EMPTY))],
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: rowCount(table), c: columns.length - 1 }),
    '!cols': table.fields.map((field) => ({ wch: widthOf(field) })),
  };
  const bytes: ArrayBuffer = write(
    { SheetNames: ['Data'], Sheets: { Data: sheet } },
    { type: 'array', compression: true },
  );
  return new Uint8Array(bytes);
}
