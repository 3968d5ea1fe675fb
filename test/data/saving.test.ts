import { read as readBook } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { writeTable } from '../../engine/report/table-file.ts';
import { tableOf } from '../../engine/values/table.ts';
import { read } from './support.ts';

const source = await read(
  `Name;Bib;Day;Start;Time;Average;Paid;2026
  Vos, "Ace";007;14/03/1899;2026-03-14 19:30;29:53:28,5;1,005;TRUE;-2
  Zoë;105;21/03/2026;2026-03-21 09:00;DNF;0,5;FALSE;`,
);
const FORMULAS = ['=1+1', '+1 lap', '-bye', '@home', "'=2"];
const formulas = tableOf([
  { name: '=Name', type: 'text', values: FORMULAS },
  { name: 'Points', type: 'number', values: [-1, 2, 3, 4, 5] },
]);

test.each([
  ['csv', 'en-GB'],
  ['csv', 'nl-NL'],
  ['xlsx', 'en-GB'],
  ['json', 'en-GB'],
] as const)('a table saved as %s in %s reads back the same', async (format, locale) => {
  const { names, types, rows } = source;
  expect(await read(await writeTable(source.table, format, locale))).toMatchObject({ names, types, rows });
  expect((await read(await writeTable(formulas, format, locale))).table.fields).toMatchObject(
    formulas.fields,
  );
});

test('CSV is written as the locale’s spreadsheet expects it', async () => {
  const { table } = await read('Name,Average\nZoë,4.5');
  expect(Buffer.from(await writeTable(table, 'csv', 'de-DE')).toString()).toBe(
    '\ufeffName;Average\r\nZoë;4,5\r\n',
  );
});

test('in CSV, text that starts like a formula is guarded and a negative number is not', async () => {
  const text = new TextDecoder().decode(await writeTable(formulas, 'csv', 'en-GB'));
  expect(text.trim().split('\r\n')).toEqual([
    "'=Name,Points",
    "'=1+1,-1",
    "'+1 lap,2",
    "'-bye,3",
    "'@home,4",
    "''=2,5",
  ]);
});

test('in a workbook, text is never a formula, and dates and times are numbers to calculate with', async () => {
  const sheetOf = async (table: typeof formulas) =>
    readBook(await writeTable(table, 'xlsx', 'en-GB'), { cellNF: true }).Sheets.Data;
  const [texts, results] = [await sheetOf(formulas), await sheetOf(source.table)];
  expect(texts?.A2).toMatchObject({ t: 's', v: '=1+1' });
  expect(texts?.A2).not.toHaveProperty('f');
  expect(results).toMatchObject({
    B2: { t: 's', v: '007' },
    C3: { t: 'n', v: 46_102 },
    E2: { t: 'n', z: '[h]:mm:ss.0' },
  });
});
