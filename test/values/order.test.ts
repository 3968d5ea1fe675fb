import { expect, test } from 'vitest';
import { distinctTexts } from '../../engine/values/distinct.ts';
import { ranksOf } from '../../engine/values/order.ts';
import { closest, fold, headingFor, uniqueName } from '../../engine/values/spelling.ts';

function sorted(type, values, order = 'ascending', locale = 'en-GB') {
  const ranks = ranksOf({ type, values }, order, locale);
  return [...values.keys()].toSorted((a, b) => ranks[a] - ranks[b]).map((row) => values[row]);
}

test('text is in natural order, whatever its capitals and accents', () => {
  const ordered = ['ada', 'Émile', 'Eva', 'Round 2', 'Round 10'];
  expect(sorted('text', ordered.toReversed())).toEqual(ordered);
});

test.each([
  [['January', 'February', 'April', 'December', null]],
  [['Jan.', 'März', 'Mai', 'Okt.']],
  [['April', 'Jan', 'Piet']],
])('only months follow the calendar: %j', (ordered) => {
  expect(sorted('text', ordered.toReversed())).toEqual(ordered);
});

test("text follows the locale's alphabet", () => {
  expect(sorted('text', ['Zorn', 'Öberg'], 'ascending', 'de-DE')).toEqual(['Öberg', 'Zorn']);
  expect(sorted('text', ['Öberg', 'Zorn'], 'ascending', 'sv-SE')).toEqual(['Zorn', 'Öberg']);
});

test('statuses follow the results in either order, and empty cells come last', () => {
  const values = [null, 'DNS', 9, 'DNF', -1, 10];
  expect(sorted('number', values)).toEqual([-1, 9, 10, 'DNF', 'DNS', null]);
  expect(sorted('number', values, 'descending')).toEqual([10, 9, -1, 'DNF', 'DNS', null]);
});

test('numbers that differ only in the noise of doubles share a rank', () => {
  expect([...ranksOf({ type: 'number', values: [0.1 + 0.2, 0.3] }, 'ascending', 'en')]).toEqual([0, 0]);
});

test.each([
  ['Ada Vos', ' ada\u00a0 VOS '],
  ['Zoë', 'Zoe\u0308'],
  ['İzmir', 'izmir'],
  ['ΟΔΟΣ', 'οδος'],
  ['Round 1', 'round1'],
])('%j and %j are one spelling', (a, b) => expect(fold(a)).toBe(fold(b)));

test.each([
  ['Zoë', 'Zoe'],
  ['1 2', '12'],
])('%j and %j are two spellings', (a, b) => expect(fold(a)).not.toBe(fold(b)));

test('a slip gets the nearest name, and an unrelated word gets none', () => {
  expect(['Carom', 'inings', 'Team'].map((name) => closest(name, ['Caroms', 'Innings']))).toEqual([
    'Caroms',
    'Innings',
    undefined,
  ]);
});

test('a name that is taken gets the lowest free number', () => {
  expect(uniqueName('Score', ['Score', 'Score 2'])).toBe('Score 3');
});

test.each([
  ['home_team', 'Home team'],
  ['homeTeam', 'Home team'],
  ['score.ft.1', 'Score FT 1'],
  ['Car.', 'Car.'],
  ['McKay Cup', 'McKay Cup'],
])('the field %s is headed %s', (name, heading) => expect(headingFor(name)).toBe(heading));

test.each([
  ['number', [1200.5, null, 3, 3, 'DNF'], ['3', '1200.5', 'DNF']],
  ['text', ['b', 'A', 'a', ' '], ['A', 'b']],
  ['date', [31, 0], ['1970-01-01', '1970-02-01']],
])('the %s values %j are offered as %j', (type, values, texts) => {
  expect(distinctTexts({ name: 'Field', type, values }, 'en-GB')).toEqual(texts);
});
