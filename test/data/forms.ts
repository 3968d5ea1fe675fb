import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from './support.ts';

interface Form {
  shows: string;
  fields?: unknown[];
  records?: unknown[];
}

const NOTED: Record<string, RegExp> = {
  'dutch-excel.csv': /title row above the table is skipped/,
  'no-header.csv': /No header row was found/,
  'total-row.csv': /total row is left out/,
  'one-typo.csv': /row 3: "1O" is not a number/,
  'workbook.xlsx': /title rows above the table are skipped/,
  'ambiguous-dates.csv': /could be day first or month first. It is read day first/,
  'month-first.csv': /two-digit years/,
};

/** One test for each file in the folder's expected.json. A file that needs no note must get none. */
export function testForms(folder: URL): void {
  const forms: Record<string, Form> = JSON.parse(readFileSync(new URL('expected.json', folder), 'utf8'));
  test.each(Object.entries(forms))('%s is read as expected', async (name, { fields, records }) => {
    const result = await read(readFileSync(new URL(name, folder)));
    if (fields)
      expect(result.table.fields.map(({ name: field, type }) => ({ name: field, type }))).toEqual(fields);
    if (records) expect(result.records).toEqual(records);
    expect(result.messages.join('\n')).toMatch(NOTED[name] ?? /^$/);
  });
}
