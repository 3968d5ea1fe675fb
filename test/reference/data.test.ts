import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sumOf } from '../../engine/values/collections.ts';
import { testForms } from '../data/forms.ts';
import { gridOf, read } from '../data/support.ts';

const DATA = new URL('../../../shared/data/', import.meta.url);
const bytesOf = (path: string) => readFileSync(new URL(path, DATA));

testForms(new URL('forms/', DATA));

const spectrum = readdirSync(new URL('csv-spectrum/', DATA)).filter((name) => name.endsWith('.csv'));

test.each(spectrum)('csv-spectrum’s %s gives its cells as they are written', async (name) => {
  const { columns, rowNumbers } = await gridOf(bytesOf(`csv-spectrum/${name}`));
  const records = rowNumbers.map((_, row) =>
    Object.fromEntries(columns.map((column) => [column.name, column.cells[row]])),
  );
  expect(records).toEqual(JSON.parse(bytesOf(`csv-spectrum/${name.replace(/csv$/, 'json')}`).toString()));
});

test.each([
  ['en.1-2015-16.json', 'score.ft.1', 380, 567],
  ['es.1-2018-19.json', 'score.ft.1', 380, 552],
  ['international-results.csv', 'home_score', 49_520, 87_017],
])('%s gives every match and every home goal', async (name, field, matches, goals) => {
  const { records, messages } = await read(bytesOf(`football/${name}`));
  expect(records).toHaveLength(matches);
  expect(sumOf(records, (record) => Number(record[field]))).toBe(goals);
  expect(messages.filter((message) => !message.includes('hours and minutes'))).toEqual([]);
});
