import * as v from 'valibot';
import { isLocale } from '../values/labels.ts';
import { column } from './column.ts';
import { fieldName, order, part, template } from './parts.ts';
import { reading } from './reading.ts';
import { step } from './steps.ts';

export const FORMAT_VERSION = 1;

/**
 * `header` replaces the group's name, and prints nothing if empty. `footer` follows the group's totals.
 * `hidesColumn` leaves the field out of a table that shows every field.
 */
const group = part(
  { field: fieldName },
  { order, header: template, footer: template, totals: v.boolean(), hidesColumn: v.boolean() },
);

const tableSection = part(
  { kind: v.literal('table') },
  {
    title: template,
    table: v.string(),
    steps: v.array(step),
    groups: v.array(group),
    columns: v.array(column),
  },
);

const page = part(
  {},
  { size: v.picklist(['A4', 'Letter']), orientation: v.picklist(['portrait', 'landscape']) },
);

/** A picker above the preview. With `range` it runs from `value` to `to`. Nothing picked means "All". */
const parameter = part(
  { name: v.string(), field: fieldName },
  { range: v.boolean(), value: v.string(), to: v.string() },
);

export const definitionSchema = part(
  {
    format: v.literal('tallysheet'),
    version: v.literal(FORMAT_VERSION),
    sections: v.array(v.variant('kind', [tableSection])),
  },
  {
    title: template,
    locale: v.pipe(v.string(), v.check(isLocale, 'a language tag such as "en-GB"')),
    page,
    header: template,
    footer: template,
    tables: v.array(reading),
    parameters: v.array(parameter),
  },
);

export type Definition = v.InferOutput<typeof definitionSchema>;
export type Section = Definition['sections'][number];
export type Column = v.InferOutput<typeof column>;
export type Parameter = v.InferOutput<typeof parameter>;
export type Group = v.InferOutput<typeof group>;
export type PageSetup = v.InferOutput<typeof page>;
