import { expect, test } from 'vitest';
import { formatOf } from '../../engine/values/default-format.ts';
import { formatter } from '../../engine/values/format.ts';

// Which kind of space a locale uses differs between versions of ICU.
const print = (type, value, format, locale = 'en-GB') =>
  formatter(type, format, locale)(value).replace(/\s/g, ' ');

test.each([
  [1234567.5, {}, 'en-GB', '1,234,567.5'],
  [1234567.5, { decimals: 2 }, 'de-DE', '1.234.567,50'],
  [1234567.5, { decimals: 2 }, 'fr-FR', '1 234 567,50'],
  [2026, { thousands: false }, 'en-GB', '2026'],
  [1.005, { decimals: 2 }, 'en-GB', '1.01'],
  [21 / 24, { decimals: 2, rounding: 'truncate' }, 'nl-NL', '0,87'],
  [2 / 3, {}, 'en-GB', '0.67'],
  [-0.001, { decimals: 2 }, 'en-GB', '0.00'],
  [7, { digits: 3 }, 'en-GB', '007'],
  [7, { signed: true }, 'en-GB', '+7'],
  [0, { signed: true }, 'en-GB', '0'],
  [12, { prefix: 'c. ', suffix: ' km' }, 'en-GB', 'c. 12 km'],
  [0.285, { style: 'percent', decimals: 0 }, 'en-GB', '29%'],
  [0.58, { style: 'percent', decimals: 0, rounding: 'truncate' }, 'de-DE', '58 %'],
  [12.5, { style: 'currency', currency: 'GBP' }, 'en-GB', '£12.50'],
  [12.5, { style: 'currency' }, 'de-DE', '12,50 €'],
  [0.5, { style: 'half' }, 'en-GB', '½'],
  [-0.5, { style: 'half' }, 'en-GB', '-½'],
  [10.5, { style: 'half' }, 'nl-NL', '10½'],
  [15, { style: 'half' }, 'en-GB', '15'],
  [22, { style: 'ordinal' }, 'en-GB', '22nd'],
  [112, { style: 'ordinal' }, 'en-GB', '112th'],
  [1, { style: 'ordinal' }, 'fr-FR', '1er'],
])('the number %d as %j in %s prints as %s', (number, format, locale, expected) => {
  expect(print('number', number, format, locale)).toBe(expected);
});

test.each([
  [269.6, {}, '4:29.6'],
  [10.8, { decimals: 2 }, '10.80'],
  [3755, {}, '1:02:35'],
  [107_608, {}, '29:53:28'],
  [59.999, { decimals: 2 }, '1:00.00'],
  [59.999, { decimals: 2, rounding: 'truncate' }, '59.99'],
  [3755, { pattern: 'm:ss' }, '62:35'],
  [3755, { pattern: 'h:mm' }, '1:03'],
  [65, { signed: true }, '+1:05'],
  [-65, {}, '-1:05'],
])('%d seconds as %j print as %s', (seconds, format, expected) => {
  expect(print('duration', seconds, format)).toBe(expected);
});

const MOMENT = Date.UTC(2026, 2, 7, 19, 5, 9) / 1000;

test.each([
  [undefined, 'en-GB', '07/03/2026'],
  [undefined, 'en-US', '03/07/2026'],
  [undefined, 'de-DE', '07.03.2026'],
  ['long', 'nl-NL', '7 maart 2026'],
  ['dddd d MMMM', 'fr-FR', 'samedi 7 mars'],
  ['ddd d mmm yy', 'en-GB', 'Sat 7 Mar 26'],
  ['DD/MM/YYYY', 'en-US', '07/03/2026'],
  ['"Day" d', 'en-GB', 'Day 7'],
  ['d MMMM yyyy', 'pl-PL', '7 marca 2026'],
  ['MMMM yyyy', 'pl-PL', 'marzec 2026'],
])('a date as %s in %s prints as %s', (pattern, locale, expected) => {
  expect(print('date', Math.floor(MOMENT / 86_400), { pattern }, locale)).toBe(expected);
});

test.each([
  ['yyyy-mm-dd hh:mm:ss', '2026-03-07 19:05:09'],
  ['mm:ss', '05:09'],
  ['hhmm', '1905'],
  ['h "h" mm', '19 h 05'],
  ['hh:mm, d mmm', '19:05, 7 Mar'],
  ['h:mm AM/PM', '7:05 PM'],
])('a date with a time as %s prints as %s', (pattern, expected) => {
  expect(print('datetime', MOMENT, { pattern })).toBe(expected);
});

test('an empty cell prints nothing and a status prints as written, without prefix or suffix', () => {
  expect([null, 'DNF'].map(formatter('number', { suffix: ' km' }, 'en-GB'))).toEqual(['', 'DNF']);
});

test("yes and no are in the report's language", () => {
  expect([true, false].map(formatter('boolean', {}, 'de-CH'))).toEqual(['Ja', 'Nein']);
});

test.each([
  ['Score', [1, 2.5, 3.25], ['1.00', '2.50', '3.25']],
  ['Points', [1200, 35], ['1,200', '35']],
  ['Year', [1999, 2026], ['1999', '2026']],
  ['Bib', [1200, 35], ['1200', '35']],
])('the column %s with %j prints as %j', (name, values, expected) => {
  expect(values.map(formatter('number', formatOf({ name, type: 'number', values }), 'en-GB'))).toEqual(
    expected,
  );
});
