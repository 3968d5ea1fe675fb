import { expect, test } from 'vitest';
import { parseDefinition } from '../../engine/definition/file.ts';
import { suggestDefinition, titleFromFileName } from '../../engine/definition/suggest.ts';
import { range } from '../../engine/values/collections.ts';
import { PLAYERS } from '../support/formulas.ts';
import { layOut } from '../support/pages.ts';
import { reportOf } from '../support/reports.ts';
import { csv } from '../support/tables.ts';

const suggest = (table, locale = 'en-GB') => suggestDefinition(table, 'Cup', locale);
const totalOf = (name, values) =>
  suggest(csv(`${name}\n${values.replaceAll(' ', '\n')}`)).sections[0].columns[0].total;

function wideTable(columns) {
  const names = range(columns).map((index) => `Judge ${index + 1}`);
  return csv(`${names.join()}\n${names.map(() => 'Wilhelmina Vos').join()}`);
}

test.each([
  ['Goals', '3 0 2 5'],
  ['Fee', '12.50 7.25 10.00'],
  ['Number of games', '4 7 2'],
  ['Points this season', '40 71 22'],
])('%s is summed', (name, values) => expect(totalOf(name, values)).toBe('sum'));

test.each([
  ['Year', '1998 2004'],
  ['Joined', '1998 2004 2019'],
  ['player_id', '17 4 230'],
  ['memberID', '17 4 230'],
  ['Startnummer', '17 4 230'],
  ['Bib', '17 4 230'],
  ['Pos.', '3 1 2'],
  ['Age (years)', '31 18 52'],
  ['Licence-no', '17 4 230'],
  ['Year of birth', '1998 2004'],
  ['Entry', '1 2 3 4 5'],
  ['Average', '1.25 0.8'],
  ['Won', '25% 80%'],
])('%s is not summed', (name, values) => expect(totalOf(name, values)).toBeUndefined());

test('the suggestion is a valid design that shows every field', () => {
  const design = parseDefinition(JSON.stringify(suggest(PLAYERS)));
  expect(design.sections[0].columns.map(({ field }) => field)).toEqual(
    PLAYERS.fields.map(({ name }) => name),
  );
});

test('empty fields and links are left out', () => {
  const table = csv('Name,Remark,Photo\nAda,,https://club.example/ada.png');
  expect(suggest(table).sections[0].columns).toEqual([{ field: 'Name' }]);
});

test('the paper is Letter where that is usual, and turns for a wide table', () => {
  expect(suggest(PLAYERS, 'en-US').page).toEqual({ size: 'Letter', orientation: 'portrait' });
  expect(suggest(wideTable(10)).page).toEqual({ size: 'A4', orientation: 'landscape' });
});

test('of a very wide table it takes the columns that fit on one page', () => {
  const design = suggest(wideTable(40));
  const { pages, warnings } = layOut(wideTable(40), {}, design);
  expect(design.sections[0].columns.length).toBeGreaterThan(8);
  expect([pages.length, warnings]).toEqual([1, []]);
});

test('the title comes from the file name, and braces in it print as they are', () => {
  expect(titleFromFileName('club_cup-final 2025-26.csv')).toBe('Club cup final 2025-26');
  expect(reportOf(PLAYERS, {}, suggestDefinition(PLAYERS, '{{ 1 }} {{{', 'en')).title).toBe('{{ 1 }} {{{');
});
