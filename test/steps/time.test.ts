import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCutOff } from '../../engine/data/cut-off.ts';
import { readGrid } from '../../engine/data/read.ts';
import { inferTypes } from '../../engine/data/types/infer.ts';
import { valueOf } from '../support/formulas.ts';
import { printed } from '../support/printed.ts';
import { printedRows } from '../support/reports.ts';
import { afterSteps, columnOf, csv, rowsOf } from '../support/tables.ts';

const GAMES = `Date,Player,Score,Turns
  2026-01-31,Ann,10,5
  2026-03-01,Ann,30,5
  2026-03-10,Bob,7,7
  2026-03-09,Ann,20,30`;

const after = (step, text = GAMES) => afterSteps(csv(text), [step]);

describe('groups', () => {
  const names = (group, rest?) =>
    printed(GAMES, { groups: [group], columns: [{ field: 'Score' }] }, rest).filter(
      (row) => !/^(\d\d?|Score)$/.test(row),
    );

  test('are named after their period, in the order of time', () => {
    expect(names({ field: 'Date', period: 'month' }, { locale: 'nl' })).toEqual([
      'januari 2026',
      'maart 2026',
    ]);
    expect(names({ field: 'Date', period: 'season', seasonStart: 3 })).toEqual(['2025/26', '2026/27']);
  });

  test('need a field that has the period', () => {
    expect(() => names({ field: 'Player', period: 'month' })).toThrow(/needs dates, and "Player" holds text/);
    expect(() => names({ field: 'Date', period: 'hour' })).toThrow(/needs times/);
  });

  test('by hour take a time of day', () => {
    expect(
      printed('Start,N\n9:15:00,1\n9:45:00,2', {
        groups: [{ field: 'Start', period: 'hour' }],
        columns: [{ field: 'N' }],
      }),
    ).toEqual(['N', '9:00', '1', '2']);
  });

  test('tell the two hours apart that have the same name when the clocks go back', async () => {
    const text = 'At,N\n2026-10-25T01:10:00Z,2\n2026-10-25T00:50:00Z,1\n2026-10-25T23:30:00Z,3';
    const grid = await readGrid(Buffer.from(text), { reading: {}, locale: 'en-GB' });
    const timeZone = 'Europe/Amsterdam';
    const { table } = inferTypes(grid, 'en-GB', [], timeZone);
    const rows = printedRows(
      table,
      { groups: [{ field: 'At', period: 'hour' }], columns: [{ field: 'N' }] },
      { timeZone },
    );
    expect(rows.flat()).toEqual([
      'N',
      '25 Oct 2026, 02:00',
      '1',
      '25 Oct 2026, 02:00',
      '2',
      '26 Oct 2026, 00:00',
      '3',
    ]);
  });

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
    'leave a plain date where it is in %s',
    (timeZone) => {
      expect(names({ field: 'Date', period: 'month' }, { timeZone })).toEqual(['January 2026', 'March 2026']);
    },
  );
});

test('a period is a field for a cross table', () => {
  const steps = [
    { kind: 'period', name: 'Month', field: 'Date', period: 'month' },
    { kind: 'crosstab', rows: ['Player'], across: 'Month', value: 'Score' },
  ];
  expect(printed(GAMES, { steps }).slice(0, 2)).toEqual([
    'Player|January 2026|March 2026|Total',
    'Ann|10|50|60',
  ]);
});

test('formulas reach the next and the previous period', () => {
  expect(valueOf('PERIOD("2021-01-03", "week", -1)')).toBe('Week 52, 2020');
  expect(valueOf('DAY(PERIODEND("2024-01-15", "month", 1))')).toBe(29);
  expect(() => valueOf('PERIOD("2021-01-03", "fortnight")')).toThrow(/must be one of/);
});

describe('a series', () => {
  const series = {
    kind: 'series',
    field: 'Date',
    period: 'month',
    by: ['Player'],
    totals: [{ name: 'Score', field: 'Score' }],
  };

  test.each([
    ['empty', [10, null, 50, null, null, 7]],
    ['zero', [10, 0, 50, 0, 0, 7]],
    ['carry', [10, 10, 50, null, null, 7]],
    ['omit', [10, 50, 7]],
  ])('has gaps that are %s', (gaps, scores) => {
    expect(columnOf(after({ ...series, gaps }), 'Score')).toEqual(scores);
  });

  test('says which rows it leaves out, and refuses more periods than a table holds', () => {
    expect(after(series, `${GAMES}\n,Cy,1,1`).warnings[0].message).toMatch(/without "Date" are left out: 1/);
    expect(() =>
      after({ ...series, period: 'second' }, 'Date,Player,Score\n2020-01-01 10:00,A,1\n2026-01-01 10:00,A,1'),
    ).toThrow(/rows/);
  });
});

describe('a running total', () => {
  const running = (more, text?) =>
    columnOf(
      after({ kind: 'running', name: 'R', field: 'Score', along: 'Date', within: ['Player'], ...more }, text),
      'R',
    );

  test('follows the dates of each player', () => expect(running({})).toEqual([10, 40, 7, 60]));
  test('moves by rows', () => expect(running({ total: 'average', last: 2 })).toEqual([10, 20, 7, 25]));
  test('moves by age', () => expect(running({ last: 8, unit: 'day' })).toEqual([10, 30, 7, 20]));
  test('by age covers the whole day', () =>
    expect(running({ last: 1, unit: 'day' }, 'Date,Player,Score\n2026-01-03,A,20\n2026-01-03,A,30')).toEqual([
      50, 50,
    ]));
  test('can be a ratio of sums', () => expect(running({ per: 'Turns' })).toEqual([2, 4, 1, 1.5]));

  test('is the exact sum of its window', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 1 }),
        fc.integer({ min: 1, max: 5 }),
        (cents, last) => {
          const text = ['Score,N', ...cents.map((each) => `${(each / 100).toFixed(2)},1`)].join('\n');
          const sums = cents.map(
            (_, row) => cents.slice(Math.max(0, row - last + 1), row + 1).reduce((a, b) => a + b) / 100,
          );
          expect(running({ along: undefined, within: [], last }, text)).toEqual(sums);
        },
      ),
    );
  });
});

describe('a rolling window', () => {
  const scores = (more, text?) => columnOf(after({ kind: 'window', along: 'Date', ...more }, text), 'Score');

  test('keeps the last games of each, and drops the oldest as one is added or corrected', () => {
    const lastTwo = { last: 2, within: ['Player'] };
    expect(scores(lastTwo)).toEqual([30, 7, 20]);
    expect(scores(lastTwo, `${GAMES}\n2026-03-11,Ann,5,5`)).toEqual([7, 20, 5]);
    expect(scores(lastTwo, GAMES.replace('01-31', '03-31'))).toEqual([10, 7, 20]);
  });

  test('passes over games that are still to be played', () => {
    expect(scores({ last: 1, result: 'Score' }, `${GAMES}\n2026-05-01,Ann,,`)).toEqual([7]);
  });

  test('keeps the last days, up to the latest result or today', () => {
    expect(scores({ last: 10, unit: 'day' })).toEqual([30, 7, 20]);
    expect(scores({ last: 9, unit: 'day' })).toEqual([7, 20]);
    expect(scores({ last: 5, unit: 'day', until: 'today' })).toEqual([7]);
  });
});

test('standings can be given as they stood after each round that was played', () => {
  const step = { kind: 'standings', home: 'H', away: 'A', result: 'Result', after: 'Round' };
  const table = after(step, 'Round,H,A,Result\nR10,X,Y,0-5\nR2,X,Y,1-0\nR11,Y,X,');
  expect(rowsOf(table).map((row) => row.slice(0, 3).join())).toEqual([
    'R2,1,X',
    'R2,2,Y',
    'R10,1,Y',
    'R10,2,X',
  ]);
});

test.each([
  ['a,b,c\n1,2,3\n4,5', false, true],
  ['a,b,c\n1,2,3\n4,5,6', true, true],
  ['a,b,c\n1,2,3\n4,5,6', false, false],
  ['a,b,c\n1,2,3\n', true, false],
  ['[{"a":1}]', true, false],
])('%j, with fewer rows than before: %s, is cut off: %s', (text, hasShrunk, expected) => {
  expect(isCutOff(Buffer.from(text), hasShrunk)).toBe(expected);
});
