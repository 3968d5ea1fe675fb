import { maxOf, sumOf } from '../values/collections.ts';
import { holdsIdentifiers } from '../values/default-format.ts';
import { headingFor, keywordsOf } from '../values/spelling.ts';
import type { Field, Table } from '../values/table.ts';
import { isEmpty, isMoment, isNumber } from '../values/value.ts';
import type { PageSetup } from './look.ts';
import { FORMAT_VERSION, type Column, type Definition } from './schema.ts';

// Rough widths in points, which is close enough to choose columns and a page. Layout does the measuring.
const CHARACTER_WIDTH = 4.4;
const COLUMN_PADDING = 10;
const ROOM = { portrait: 525, landscape: 770 };
const LONGEST_UNWRAPPED = 24;
const SAMPLED_ROWS = 500;

/** Numbers that rank, measure or average things. Their sum means nothing. */
const NOT_AMOUNTS = new Set(
  `place pos position rank ranking rk pl plaats platz rang round ronde runde tour week day month matchday board
  lane heat table age leeftijd alter rating rtg elo handicap hcp average avg mean moyenne gemiddelde schnitt
  durchschnitt ratio rate percent percentage pct speed pace best max min highest lowest height weight price prijs
  preis prix lat lon lng latitude longitude class klasse group groep gruppe pool poule division level high run break checkout serie`.split(
    /\s+/,
  ),
);

const LETTER_REGIONS = /-(US|CA|MX|PH|CL|CO|VE)\b/i;

function isAmount(field: Field): boolean {
  if (field.type !== 'number' || field.format?.style === 'percent' || holdsIdentifiers(field)) return false;
  const words = keywordsOf(field.name);
  const isSerial = field.values.length > 3 && field.values.every((value, row) => value === row + 1);
  const hasFineFractions = (field.format?.decimals ?? 0) > 2;
  return (
    !isSerial &&
    !hasFineFractions &&
    field.values.some(isNumber) &&
    !words.some((word) => NOT_AMOUNTS.has(word))
  );
}

export function suggestColumn(field: Field): Column {
  return {
    field: field.series ?? field.name,
    ...(isMoment(field.type) && { format: { pattern: 'medium' } }),
    ...(isAmount(field) && { total: 'sum' }),
  };
}

function roughWidth(field: Field): number {
  const sample = field.values.slice(0, SAMPLED_ROWS);
  const longest = maxOf(sample, (value) =>
    isNumber(value) ? value.toPrecision(6).replace(/\.?0+$/, '').length + 1 : String(value ?? '').length,
  );
  const content = { date: 12, datetime: 19, duration: 9, boolean: 4, number: longest, text: longest }[
    field.type
  ];
  const heading = maxOf(headingFor(field.name).split(' '), (word) => word.length);
  return Math.min(LONGEST_UNWRAPPED, Math.max(content, heading)) * CHARACTER_WIDTH + COLUMN_PADDING;
}

const isLink = (value: unknown) => typeof value === 'string' && /^(https?|data):/.test(value);

function fieldsWorthPrinting({ fields, rowNumbers }: Table): readonly Field[] {
  const filled = fields.filter(({ values }) => values.some((value) => !isEmpty(value) && !isLink(value)));
  return rowNumbers.length === 0 || filled.length === 0 ? fields : filled;
}

export function titleFromFileName(fileName: string): string {
  const stem = fileName.replace(/\.[a-z]{2,6}$/i, '').replace(/_+|(?<=\p{L})-(?=\p{L})/gu, ' ');
  return stem.trim().replace(/^./u, (first) => first.toUpperCase());
}

/** A first report for any table: the fields that fit on a page, with sums where they mean something. */
export function suggestDefinition(table: Table, title: string, locale: string): Definition {
  const candidates = fieldsWorthPrinting(table);
  const widths = candidates.map(roughWidth);
  const orientation = sumOf(widths, (width) => width) > ROOM.portrait * 1.1 ? 'landscape' : 'portrait';
  const page: PageSetup = { size: LETTER_REGIONS.test(locale) ? 'Letter' : 'A4', orientation };
  let used = 0;
  const columns = candidates
    .filter((_, index) => (used += widths[index] ?? 0) <= ROOM.landscape * 1.1)
    .map(suggestColumn);
  return {
    format: 'tallysheet',
    version: FORMAT_VERSION,
    // A title is a template, and this one comes from the file.
    title: title.replaceAll('{{', '{{ "{{" }}'),
    locale,
    page,
    sections: [{ kind: 'table', columns }],
  };
}
