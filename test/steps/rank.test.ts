import { expect, test } from 'vitest';
import { printed } from '../support/printed.ts';

const RACE =
  'Name,Class,Time,Bib\nA,M,1:10:00,4\nB,F,DNF,5\nC,F,1:05:00,3\nD,M,1:05:00,2\nE,M,1:00:00,1\nF,M,,6';

const placesBy = (settings: object) =>
  printed(RACE, {
    steps: [{ kind: 'rank', name: 'Place', by: [{ field: 'Time' }], ...settings }],
    columns: [{ field: 'Place' }, { field: 'Name' }],
  })
    .slice(1)
    .join(' ');

test.each([
  ['equal results share a place, and statuses come last without one', {}, '1|E 2|C 2|D 4|A |B |F'],
  ['dense places skip none', { ties: 'dense' }, '1|E 2|C 2|D 3|A |B |F'],
  ['shared places can be marked', { ties: 'marked' }, '1|E 2=|C 2=|D 4|A |B |F'],
  ['a second key breaks ties', { by: [{ field: 'Time' }, { field: 'Bib' }] }, '1|E 2|D 3|C 4|A |B |F'],
  [
    'a status is last in either order',
    { by: [{ field: 'Time', order: 'descending' }] },
    '1|A 2|C 2|D 4|E |B |F',
  ],
  ['places start again within groups', { within: ['Class'] }, '1|C |B 1|E 2|D 3|A |F'],
  ['the top keeps all who share its last place', { top: 2 }, '1|E 2|C 2|D'],
])('%s', (_, settings, places) => expect(placesBy(settings)).toBe(places));

test('a marked place is still a number, and keeps its mark through later steps', () => {
  const steps = [
    { kind: 'rank', name: 'Place', by: [{ field: 'Time' }], ties: 'marked' },
    { kind: 'filter', formula: '[Place] >= 2' },
  ];
  expect(printed(RACE, { steps, columns: [{ field: 'Place' }] })).toEqual(['Place', '2=', '2=', '4']);
});

test('a status in any key leaves a row without a place', () => {
  const steps = [
    { kind: 'rank', name: 'Place', by: [{ field: 'Laps', order: 'descending' }, { field: 'Time' }] },
  ];
  expect(printed('Laps,Time\n10,DSQ\n9,1:00:00', { steps }).slice(1)).toEqual(['1|9|1:00:00', '|10|DSQ']);
});
