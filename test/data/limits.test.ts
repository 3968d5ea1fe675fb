import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyEdits } from '../../engine/data/edits.ts';
import { checkTableSize, LIMITS } from '../../engine/data/limits.ts';
import { range } from '../../engine/values/collections.ts';
import { gridOf, workbook } from './support.ts';

const headings = (fields: number) => range(fields).map((index) => `Field ${index}`);

test('a file over 100 MB is refused', async () => {
  await expect(gridOf(new Uint8Array(LIMITS.fileBytes + 1))).rejects.toThrow('limit of 100 MB');
});

test('a million rows are read, and one more is refused', async () => {
  const text = `Team,Points\n${'a,1\n'.repeat(LIMITS.rows)}`;
  expect((await gridOf(text)).rowNumbers).toHaveLength(LIMITS.rows);
  await expect(gridOf(`${text}a,1`)).rejects.toThrow('more rows than the limit of 1,000,000');
});

test('a JSON list of more than a million records is refused', async () => {
  await expect(gridOf(`[${'1,'.repeat(LIMITS.rows + 1)}1]`)).rejects.toThrow('more rows than the limit');
});

test.each([
  ['CSV', (names: string[]) => `${names.join()}\n${names.map(() => 1).join()}`],
  ['JSON', (names: string[]) => JSON.stringify([Object.fromEntries(names.map((name) => [name, 1]))])],
  [
    'a web page',
    (names: string[]) => `<table><tr><th>${names.join('<th>')}<tr>${'<td>1'.repeat(names.length)}`,
  ],
  ['a workbook', (names: string[]) => workbook({ Wide: [names, names.map(() => 1)] })],
])('%s may have a thousand fields and no more', async (_, write) => {
  expect((await gridOf(write(headings(1000)))).columns).toHaveLength(1000);
  await expect(gridOf(write(headings(1001)))).rejects.toThrow('more fields than the limit of 1,000');
});

test('rows times fields is limited too', () => {
  expect(() => checkTableSize(1_000_000, 51)).toThrow('more cells than the limit of 50,000,000');
});

test.each([
  ['JSON', (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`],
  ['XML', (depth: number) => `${'<a>'.repeat(depth - 1)}<b c="1"/>${'</a>'.repeat(depth - 1)}`],
])('%s may be nested 64 deep and no deeper', async (_, write) => {
  expect((await gridOf(write(64))).rowNumbers).toHaveLength(1);
  await expect(gridOf(write(65))).rejects.toThrow('limit of 64 levels');
});

test('a workbook that unpacks to over 500 MB is refused before it is unpacked', async () => {
  const zip = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }, { level: 0 }));
  const sizeInDirectory = zip.indexOf('PK\u0001\u0002') + 24;
  zip.writeUInt32LE(LIMITS.unpackedBytes + 1, sizeInDirectory);
  await expect(gridOf(zip)).rejects.toThrow('limit of 500 MB');
});

test('an edit cannot take a table beyond the limits', async () => {
  const grid = await gridOf('Team,Points\nReds,3');
  expect(() => applyEdits(grid, [{ kind: 'insert-rows', row: 0, rows: LIMITS.rows }])).toThrow('more rows');
  expect(() => applyEdits(grid, [{ kind: 'write', row: 0, column: 1000, cells: [['1']] }])).toThrow(
    'more fields',
  );
});

test.each([
  ['is empty', ' \n'],
  ['a PDF', '%PDF-1.7'],
  ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47)],
  ['a database script', "INSERT INTO teams (name) VALUES\n('Reds');"],
  ['a Tallysheet design', '{"format": "tallysheet", "version": 1}'],
  ['a zip archive', zipSync({ 'results.csv': strToU8('Team\nReds') })],
  ['some other kind of file', Uint8Array.of(3, 1, 2, 7, 65, 66)],
])('what is no table is refused by name: %s', async (cause, source) => {
  await expect(gridOf(source)).rejects.toThrow(cause);
});
