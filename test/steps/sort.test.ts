import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOf } from '../../engine/values/table.ts';
import { PLAYERS } from '../support/formulas.ts';
import { afterSteps, columnOf } from '../support/tables.ts';

const sortedBy = (table, ...by) => afterSteps(table, [{ kind: 'sort', by }]);

test('a later key decides only where the earlier ones tie', () => {
  const table = sortedBy(PLAYERS, { field: 'Class' }, { field: 'Caroms', order: 'descending' });
  expect(columnOf(table, 'Player')).toEqual(['Van Dam', 'Ada Vos', 'Bo Lind', 'Vanda Ek', 'Cy Noor']);
});

test('those who did not finish follow the slowest, also in descending order', () => {
  const table = sortedBy(PLAYERS, { field: 'Time', order: 'descending' });
  expect(columnOf(table, 'Time')).toEqual([4200, 3869, 3490, 'DNF', null]);
});

test('rows that tie keep their order', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -3, max: 3 })), (values) => {
      const table = tableOf([{ name: 'Score', type: 'number', values }]);
      const expected = table.rowNumbers.toSorted((a, b) => values[b - 1] - values[a - 1] || a - b);
      expect(sortedBy(table, { field: 'Score', order: 'descending' }).rowNumbers).toEqual(expected);
    }),
  );
});
