import * as v from 'valibot';
import { VALUE_TYPES } from '../values/value.ts';
import { part, wholeNumber } from './parts.ts';

export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'windows-1253',
] as const;
const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES] as const;
export type Encoding = (typeof ENCODINGS)[number];

const fieldReading = part(
  { name: v.string() },
  {
    type: v.picklist(VALUE_TYPES),
    decimalMark: v.picklist(['.', ',']),
    dateOrder: v.picklist(['day-first', 'month-first']),
    century: v.picklist([1900, 2000]),
    dateSystem: v.picklist([1900, 1904]),
    clock: v.picklist(['minutes', 'hours']),
    /** 18.45 stands for 18:45. */
    pointIsColon: v.boolean(),
  },
);
export type FieldReading = v.InferOutput<typeof fieldReading>;

/** One of the report's tables, with the guesses about its file that the user overruled. */
export const reading = part(
  {},
  {
    name: v.string(),
    sheet: v.string(),
    encoding: v.picklist(ENCODINGS),
    separator: v.pipe(v.string(), v.minLength(1)),
    /** Counted in the file from 1; 0 means that there are no headings. */
    headerRow: wholeNumber(0, 1_000_000),
    keepTotals: v.boolean(),
    fields: v.array(fieldReading),
  },
);
export type Reading = v.InferOutput<typeof reading>;
