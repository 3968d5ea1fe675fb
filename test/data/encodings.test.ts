import { expect, test } from 'vitest';
import { readDesign } from '../../engine/data/definition-file.ts';
import { inCodePage, read, readAfterChoosing } from './support.ts';

const listOf = (names: readonly string[]) => `Name;Points\n${names.map((name) => `${name};3\n`).join('')}`;
const namesIn = ({ rows }: { rows: unknown[][] }) => rows.map(([name]) => name);
const MIXED = ['Łódź', 'Київ', 'Café'];

test.each([
  ['UTF-8', Buffer.from(listOf(MIXED))],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${listOf(MIXED)}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${listOf(MIXED)}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(listOf(MIXED), 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${listOf(MIXED)}`, 'utf16le').swap16()],
])('%s needs no note', async (_, bytes) => {
  const result = await read(bytes);
  expect([result.names, namesIn(result), result.messages]).toEqual([['Name', 'Points'], MIXED, []]);
});

test.each([
  ['windows-1252', ['José Müller', '’t Hoekje', 'Françoise']],
  ['windows-1252', ['Søren Kjær', 'Åse Bjørk']],
  ['windows-1250', ['Łukasz Wąs', 'Małgorzata Żak']],
  ['windows-1250', ['Jiří Dvořák', 'Tomáš Černý']],
  ['windows-1251', ['Иван Петров', 'Ольга Смирнова']],
  ['windows-1254', ['Çağla Yıldız', 'Barış Doğan']],
  ['windows-1253', ['Νίκος Παππάς', 'Ελένη Γεωργίου']],
])('%s is recognised from %j, with a note', async (codePage, names) => {
  const result = await read(inCodePage(listOf(names), codePage));
  expect(namesIn(result)).toEqual(names);
  expect(result.messages).toEqual([expect.stringContaining('does not say how its letters are encoded')]);
});

test('another code page can be chosen', async () => {
  const bytes = inCodePage(listOf(['Crème']), 'windows-1252');
  expect(namesIn(await readAfterChoosing(bytes, 'Central European'))).toEqual(['Crčme']);
});

test('a chosen code page does not spoil next week’s file in UTF-8', async () => {
  expect(namesIn(await read(listOf(MIXED), { encoding: 'windows-1250' }))).toEqual(MIXED);
});

test('a stray byte in UTF-8 is pointed out, and the other letters stay right', async () => {
  const result = await read(Buffer.concat([Buffer.from(listOf(MIXED)), Buffer.from('Zo\u00eb;1', 'latin1')]));
  expect(namesIn(result)).toEqual([...MIXED, 'Zo\ufffd']);
  expect(result.messages).toEqual([expect.stringContaining('line 5')]);
});

test('XML is read in the encoding that it declares', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><r><p name="Wąs"/><p name="Śliwa"/></r>';
  expect(await read(inCodePage(xml, 'iso-8859-2'))).toMatchObject({
    rows: [['Wąs'], ['Śliwa']],
    messages: [],
  });
});

test('a design that was saved as UTF-16 opens', () => {
  const json = JSON.stringify({ format: 'tallysheet', version: 1, title: 'Café', sections: [] });
  expect(readDesign(Buffer.from(`\ufeff${json}`, 'utf16le')).definition.title).toBe('Café');
});
