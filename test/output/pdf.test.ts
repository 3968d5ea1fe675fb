import { expect, test } from 'vitest';
import { range } from '../../engine/values/collections.ts';
import { layOut, textsOn } from '../support/pages.ts';
import { pdfOf, readPdf } from '../support/pdf.ts';
import { csv } from '../support/tables.ts';

const printed = async ({ pagination }) => readPdf(await pdfOf(pagination));
const lettersOf = (texts) => texts.map(({ text }) => text.replaceAll(' ', '')).join('');

test.each([
  ['many alphabets', 'Łódź Şişli Plzeň Αθήνα Київ Đà Nẵng ½ €'],
  ['letters that could be joined', 'Office staff final'],
  ['signs that share a shape', '\u0394 \u2206 \u03bc \u00b5 - \u2010'],
  ['characters that the font lacks', 'Ada 東京 大阪'],
  ['the signs of PDF itself', String.raw`(a) \b <c> /d %e`],
])('text with %s extracts exactly, from a title and from a cell', async (_, text) => {
  const report = layOut(csv(`Name,Score\n${text},1`), { columns: [{ field: 'Name' }] }, { title: text });
  const [{ lines }] = await printed(report);
  expect(lines.slice(0, 3)).toEqual([text, 'Name', text]);
});

test('accents that are typed apart from their letters extract with them', async () => {
  const [{ lines }] = await printed(layOut(csv(`Name\n${'Đà Nẵng Zoë'.normalize('NFD')}`)));
  expect(lines[1].normalize()).toBe('Đà Nẵng Zoë');
});

test('a letter extracts from a PDF after an earlier one used it only under an accent', async () => {
  await printed(layOut(csv('Name\nAda'), {}, { title: 'Ẑ Ŵ Ĵ Ў' }));
  const [{ lines }] = await printed(layOut(csv('Name\nAda'), {}, { title: 'Z W J У' }));
  expect(lines[0]).toBe('Z W J У');
});

test('the PDF has the pages of the preview, with the same text in the same places', async () => {
  const lines = range(150).map((row) => `Pool ${row % 4},Runner ${row},${row}.5`);
  const section = {
    groups: [{ field: 'Pool', footer: '<i>{{ COUNT() }}</i> <b><i>runners</i></b>' }],
    columns: [{ field: 'Name' }, { field: 'Laps', total: 'sum' }],
  };
  const page = { size: 'Letter', orientation: 'landscape' };
  const report = layOut(csv(`Pool,Name,Laps\n${lines.join('\n')}`), section, {
    title: 'AVATAR Trophy',
    page,
  });
  const pages = await printed(report);

  expect(pages.length).toBeGreaterThan(3);
  expect(pages.map(({ texts }) => lettersOf(texts))).toEqual(
    report.pages.map((each) => lettersOf(textsOn(each))),
  );
  for (const [index, { width, height, texts }] of pages.entries()) {
    const isPlanned = ({ x, baseline }) =>
      textsOn(report.pages[index]).some((text) => Math.hypot(text.x - x, text.baseline - baseline) < 0.02);
    expect([width, height]).toEqual([792, 612]);
    expect(texts.filter((text) => !isPlanned(text))).toEqual([]);
  }
});
