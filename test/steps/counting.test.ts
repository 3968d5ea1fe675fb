import { describe, expect, test } from 'vitest';
import { printed } from '../support/printed.ts';

describe('best results', () => {
  const SERIES = 'Name,Round 1,Round 2,Round 3,Round 4\nA,5,7,5,\nB,9,,DNF,\nC,,2,3,';
  const best = (settings: object, rest = {}) =>
    printed(SERIES, {
      steps: [{ kind: 'best', name: 'Total', startingWith: 'round', count: 2, ...settings }],
      ...rest,
    }).slice(1);

  test('the best count, and of equal ones the later is discarded', () => {
    expect(best({})).toEqual(['A|5|7|(5)||12', 'B|9||DNF||9', 'C||2|3||5']);
  });

  test('too few results give no total', () => {
    expect(best({ minimum: 2 })[1]).toBe('B|9||DNF||–');
  });

  test('where the lowest wins, missing a race is no advantage', () => {
    expect(best({ order: 'ascending' })[1]).toBe('B|9||DNF||–');
    expect(best({ order: 'ascending', absent: '10' })).toEqual([
      'A|5|(7)|5||10',
      'B|9|10|(DNF)||19',
      'C|(10)|2|3||5',
    ]);
  });

  test('a discarded result is in no total', () => {
    expect(best({}, { columns: [{ field: 'Name' }, { field: 'Round 3', total: 'sum' }] }).at(-1)).toBe(
      'Total|3',
    );
  });

  const IN_ROWS = {
    steps: [{ kind: 'best', name: 'Total', per: 'Name', value: 'Time', event: 'Race', count: 1 }],
  };

  test('results in rows are gathered for each competitor, and the fastest time is best', () => {
    const table = 'Name,Club,Race,Time\nA,Oak,R10,1:00:10\nA,Oak,R2,1:00:30\nB,Elm,R2,1:00:20';
    expect(printed(table, IN_ROWS)).toEqual([
      'Name|Club|R2|R10|Total',
      'A|Oak|(1:00:30)|1:00:10|1:00:10',
      'B|Elm|1:00:20||1:00:20',
    ]);
  });

  test('a second result for one event is refused with its row', () => {
    expect(() => printed('Name,Race,Time\nA,R1,1\nA,R1,2', IN_ROWS)).toThrow(
      '"A" has a second result for "R1" in row 3',
    );
  });
});

test('a team scores its best members, and needs enough of them', () => {
  const table = 'Name,Club,Points\nA,Oak,0.1\nB,Oak,0.05\nC,Oak,0.2\nD,Elm,9\nE,Elm,DNF\nF,,9\nG,,9';
  const steps = [{ kind: 'team', team: 'Club', member: 'Name', value: 'Points', count: 2 }];
  expect(printed(table, { steps })).toEqual([
    'Club|Counted|Team score',
    'Elm|D 9.00|–',
    'Oak|C 0.20 · A 0.10|0.30',
  ]);
});
