import * as v from 'valibot';
import { AGGREGATE_NAMES } from '../values/aggregate.ts';
import { isLocale } from '../values/labels.ts';
import { fieldName, format, order, part, template } from './parts.ts';
import { reading } from './reading.ts';
import { step } from './steps.ts';

export const FORMAT_VERSION = 1;

const width = v.pipe(
  v.string(),
  v.regex(
    /^(auto|(?=[\d.]*[1-9])\d+(\.\d+)?(fr|%|pt|mm))$/,
    'a width such as "auto", "2fr", "25%", "60pt" or "20mm"',
  ),
);

const column = part(
  { field: fieldName },
  {
    title: v.string(),
    width,
    align: v.picklist(['left', 'center', 'right']),
    format,
    total: v.picklist(['none', ...AGGREGATE_NAMES]),
  },
);

/** `header` replaces the group's name, and prints nothing if empty. `footer` follows the group's totals. */
const group = part({ field: fieldName }, { order, header: template, footer: template, totals: v.boolean() });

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
  },
);

export type Definition = v.InferOutput<typeof definitionSchema>;
export type Section = Definition['sections'][number];
export type Column = v.InferOutput<typeof column>;
export type Group = v.InferOutput<typeof group>;
export type PageSetup = v.InferOutput<typeof page>;
