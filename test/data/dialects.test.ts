import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeTable } from '../../engine/report/table-file.ts';
import { isoDate } from '../../engine/values/calendar.ts';
import { InputError } from '../../engine/values/problem.ts';
import { inCodePage, read } from './support.ts';

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  decimalMark: fc.constantFrom('.', ','),
  date: fc.constantFrom('$1-$2-$3', '$3/$2/$1', '$2/$3/$1', '$3.$2.$1'),
  quotesAll: fc.boolean(),
  title: fc.constantFrom([], ['Club championship'], ['Club championship', '']),
  end: fc.nat(2),
  encode: fc.constantFrom(
    (text: string): Uint8Array => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text: string) => inCodePage(text, 'windows-1252'),
  ),
});

const pieces = fc.constantFrom(
  'Vos',
  'José',
  'Müller',
  ' ',
  ', ',
  ';',
  '|',
  '"',
  "'",
  '\t',
  '\n',
  '7',
  '<b>',
);
const results = fc.record({
  Name: fc.array(pieces, { maxLength: 4 }).map((middle) => `Ada ${middle.join('')} Li`),
  Date: fc.integer({ min: -20_000, max: 30_000 }).map(isoDate),
  Points: fc.option(fc.integer({ min: -500_000, max: 500_000 }).map((cents) => cents / 100)),
  Time: fc.oneof({ weight: 5, arbitrary: fc.nat(120_000) }, { weight: 1, arbitrary: fc.constant('DNF') }),
  Bib: fc.nat(999).map((number) => String(number).padStart(3, '0')),
});

/** Settles what the random rows might leave open: the order of day and month, and that a bib is text. */
const WITNESS = { Name: 'Bo', Date: '2026-03-14', Points: 0.5, Time: 3755, Bib: '007' };
const tables = fc.array(results, { maxLength: 12 }).map((records) => [...records, WITNESS]);

type Generated<T> = T extends fc.Arbitrary<infer Value> ? Value : never;

function clock(seconds: number): string {
  return `${Math.floor(seconds / 3600)}${new Date(seconds * 1000).toISOString().slice(13, 19)}`;
}

function write(records: Generated<typeof tables>, dialect: Generated<typeof dialects>): Uint8Array {
  const { separator, newline } = dialect;
  const rows = records.map(({ Name, Date, Points, Time, Bib }) => [
    Name,
    Date.replace(/(\d+)-(\d+)-(\d+)/, dialect.date),
    String(Points ?? '').replace('.', dialect.decimalMark),
    typeof Time === 'number' ? clock(Time) : Time,
    Bib,
  ]);
  const quote = (cell: string) =>
    dialect.quotesAll || cell.includes(separator) || /["\n]/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const lines = [Object.keys(WITNESS), ...rows].map((row) => row.map(quote).join(separator));
  return dialect.encode([...dialect.title, ...lines].join(newline) + newline.repeat(dialect.end));
}

test('a random table in a random dialect reads back equal', async () => {
  await fc.assert(
    fc.asyncProperty(tables, dialects, async (records, dialect) => {
      expect((await read(write(records, dialect))).records).toEqual(records);
    }),
    { numRuns: 500 },
  );
});

test('a random table that is saved reads back equal, in any format and locale', async () => {
  const [formats, locales] = [fc.constantFrom('csv', 'xlsx', 'json'), fc.constantFrom('en-US', 'de-DE')];
  await fc.assert(
    fc.asyncProperty(tables, formats, locales, locales, async (records, format, writer, reader) => {
      const { table } = await read(JSON.stringify(records), { fields: [{ name: 'Time', type: 'duration' }] });
      expect((await read(await writeTable(table, format, writer), {}, reader)).records).toEqual(records);
    }),
  );
});

test('whatever the text, it is read or refused with a message of ours', async () => {
  const scraps = fc.constantFrom(
    'Name',
    'Total',
    '1',
    '1.02.35',
    '12:45',
    ',',
    ';',
    '"',
    '\n',
    '  ',
    '[',
    ']',
    '{',
    '}',
    ':',
    '<a>',
    '</a>',
    '<td>',
    '---',
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: scraps, maxLength: 25, size: 'max' }), async (text) => {
      await read(text).catch((error: unknown) => expect(error).toBeInstanceOf(InputError));
    }),
    { numRuns: 1000 },
  );
});
