import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../engine/values/collections.ts';
import { tableOf } from '../../engine/values/table.ts';
import { cellTexts, FONTS, layOut } from '../support/pages.ts';

const MARGIN = 38;
const SLACK = 0.02;

const word = fc.constantFrom('a', 'Vos', 'Wilhelmina', 'Łódź', 'Αθήνα', 'well-known', 'W'.repeat(40), '\n');
const remark = fc.oneof(
  { weight: 60, arbitrary: fc.array(word, { maxLength: 6 }).map((words) => words.join(' ')) },
  { weight: 1, arbitrary: fc.nat(90).map((lines) => 'line\n'.repeat(lines)) },
);
const anyReport = fc.record({
  records: fc.array(fc.tuple(remark, fc.nat(1e7)), { minLength: 1, maxLength: 120, size: 'max' }),
  groupSize: fc.integer({ min: 1, max: 30 }),
  depth: fc.nat(2),
  widths: fc.array(fc.constantFrom('auto', 'auto', '1fr', '3fr', '60pt', '20%'), {
    minLength: 1,
    maxLength: 4,
  }),
  total: fc.constantFrom('none', 'sum', 'average'),
  footer: fc.constantFrom('', '<b>{{ COUNT() }}</b> rows<br>in <sup>this</sup> group'),
  page: fc.record({
    size: fc.constantFrom('A4', 'Letter'),
    orientation: fc.constantFrom('portrait', 'landscape'),
  }),
});

function paginate({ records, groupSize, depth, widths, total, footer, page }) {
  const numbers = (name, valueAt) => ({ name, type: 'number', values: range(records.length).map(valueAt) });
  const table = tableOf([
    numbers('Id', (row) => row),
    numbers('Outer', (row) => Math.floor(row / groupSize / 3)),
    numbers('Inner', (row) => Math.floor(row / groupSize)),
    numbers('Amount', (row) => records[row][1] / 100),
    { name: 'Remark', type: 'text', values: records.map(([text]) => text) },
  ]);
  const remarks = widths.map((width) => ({ field: 'Remark', width }));
  const section = {
    groups: [{ field: 'Outer', footer }, { field: 'Inner' }].slice(0, depth),
    columns: [{ field: 'Id' }, ...remarks, { field: 'Amount', total }],
  };
  return layOut(table, section, { title: 'Laws', page }).pages;
}

const reports = fc.sample(anyReport, 80).map((report) => ({ ...report, pages: paginate(report) }));
const allPages = reports.flatMap(({ pages }) => pages);
const recordsOn = (pages) =>
  pages.flatMap(({ rows }) => rows.filter(({ role }) => role === 'record').map(cellTexts));
const rolesOn = ({ rows }) => rows.map(({ role }) => role).join(' ');
const rightOf = ({ x, text, face, size }) => x + FONTS[face].width(text, size);
const bottomOf = ({ top, height }) => top + height;

test('every record prints once and in order', () => {
  for (const { pages, records } of reports) {
    const ids = recordsOn(pages).map(([id]) => id);
    expect(ids.filter(Boolean)).toEqual(range(records.length).map(String));
  }
});

test('wrapping and page breaks lose no letter', () => {
  const lettersIn = (texts) => texts.join('').replace(/\s/g, '');
  for (const { pages, records } of reports) {
    expect(lettersIn(recordsOn(pages).map(([, text]) => text))).toBe(
      lettersIn(records.map(([text]) => text)),
    );
  }
});

test('rows stay within the margins and do not overlap', () => {
  for (const { rows, height } of allPages) {
    const starts = [...rows.map(({ top }) => top), height - MARGIN];
    const ends = [MARGIN, ...rows.map(bottomOf)];
    expect(starts.filter((start, index) => start < ends[index] - SLACK)).toEqual([]);
  }
});

test('cells stay within the margins and do not overlap', () => {
  const clashes = allPages.flatMap(({ rows, width }) =>
    rows.filter(({ cells }) => {
      const ends = [MARGIN, ...cells.map((cell) => cell.x + cell.width)];
      return [...cells.map(({ x }) => x), width - MARGIN].some((start, index) => start < ends[index] - SLACK);
    }),
  );
  expect(clashes).toEqual([]);
});

test('text stays within its cell', () => {
  const isInside = (text, cell, row) =>
    text.x >= cell.x &&
    rightOf(text) <= cell.x + cell.width &&
    text.baseline > row.top &&
    text.baseline < bottomOf(row);
  const strays = allPages
    .flatMap(({ rows }) => rows)
    .flatMap((row) => row.cells.flatMap((cell) => cell.texts.filter((text) => !isInside(text, cell, row))));
  expect(strays).toEqual([]);
});

test('every page has the column headings once, above its rows, and is never without rows', () => {
  for (const page of allPages) {
    expect(rolesOn(page)).toMatch(
      /^title furniture$|^(title )?headings( (group|record|total|text))+ furniture$/,
    );
  }
});

test('no page ends in a heading or holds only the title', () => {
  expect(allPages.map(rolesOn).filter((roles) => /(title|group|headings) furniture$/.test(roles))).toEqual(
    [],
  );
});

test('pages are numbered through to their count', () => {
  for (const { pages } of reports) {
    const footers = pages.map(({ rows }) => cellTexts(rows.at(-1))[1]);
    expect(footers).toEqual(pages.map((_, index) => `Page ${index + 1} of ${pages.length}`));
  }
});
