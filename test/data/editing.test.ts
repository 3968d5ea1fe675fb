import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinCopied, splitCopied } from '../../engine/data/clipboard.ts';
import { applyEdits, type Edit } from '../../engine/data/edits.ts';
import { findCell } from '../../engine/data/find.ts';
import { freeze, thaw } from '../../engine/data/frozen.ts';
import { gridOf, typed } from './support.ts';

const grid = await gridOf('Team,Points\nReds,3\nCafé Blue,1\nGreens,0');
const after = (...edits: Edit[]) => typed(applyEdits(grid, edits));

describe('edits', () => {
  test('a typed cell is read like one from the file', () => {
    expect(after({ kind: 'write', row: 0, column: 1, cells: [['2½']] }).rows[0]).toEqual(['Reds', 2.5]);
  });

  test('a block that reaches beyond the table makes it grow', () => {
    const { names, rows } = after({
      kind: 'write',
      row: 2,
      column: 1,
      cells: [
        ['4', 'a'],
        ['5', 'b'],
      ],
    });
    expect(names).toEqual(['Team', 'Points', 'Column 3']);
    expect(rows.slice(1)).toEqual([
      ['Café Blue', 1, null],
      ['Greens', 4, 'a'],
      [null, 5, 'b'],
    ]);
  });

  test('rows are inserted, deleted and cleared', () => {
    const { rows } = after(
      { kind: 'delete-rows', row: 1, rows: 1 },
      { kind: 'insert-rows', row: 0, rows: 1 },
      { kind: 'clear', row: 2, column: 1, rows: 9, columns: 9 },
    );
    expect(rows).toEqual([
      [null, null],
      ['Reds', 3],
      ['Greens', null],
    ]);
  });

  test('fields are inserted, renamed and deleted, and never share a name', () => {
    const { names } = after(
      { kind: 'insert-field', column: 2, name: 'Points' },
      { kind: 'rename-field', column: 1, name: 'Score' },
      { kind: 'delete-fields', column: 0, columns: 1 },
    );
    expect(names).toEqual(['Score', 'Points 2']);
  });

  test('a field that no edit touches is not typed again', () => {
    const before = typed(grid).table.fields[0];
    expect(after({ kind: 'write', row: 0, column: 1, cells: [['9']] }).table.fields[0]).toBe(before);
  });

  const [at, size] = [fc.nat(4), fc.integer({ min: 1, max: 3 })];
  const anyEdit: fc.Arbitrary<Edit> = fc.oneof(
    fc.record({
      kind: fc.constant('write'),
      row: at,
      column: at,
      cells: fc.array(fc.array(fc.string(), { maxLength: 3 }), { maxLength: 3 }),
    }),
    fc.record({ kind: fc.constant('clear'), row: at, column: at, rows: size, columns: size }),
    fc.record({ kind: fc.constantFrom('insert-rows', 'delete-rows'), row: at, rows: size }),
    fc.record({
      kind: fc.constantFrom('insert-field', 'rename-field'),
      column: at,
      name: fc.constantFrom('Team', 'Bonus'),
    }),
    fc.record({ kind: fc.constant('delete-fields'), column: at, columns: size }),
  );

  test('edits give the same table at once as one by one, keep it square and leave the original alone', () => {
    const original = structuredClone(grid);
    fc.assert(
      fc.property(fc.array(anyEdit), (edits) => {
        const edited = applyEdits(grid, edits);
        expect(edits.reduce((each, edit) => applyEdits(each, [edit]), grid).columns).toEqual(edited.columns);
        for (const { cells } of edited.columns) expect(cells).toHaveLength(edited.rowNumbers.length);
        expect(grid).toEqual(original);
      }),
    );
  });

  test('a stored copy of the cells reads as the file did', async () => {
    const dutch = await gridOf('Libre\nNaam;Moyenne\nAda;1,005\nBo;2,250');
    const [stored, fresh] = [typed(thaw(freeze(dutch))), typed(dutch)];
    expect([stored.table, stored.messages]).toEqual([fresh.table, fresh.messages]);
  });
});

describe('find', () => {
  const top = { row: 0, column: 0 };

  test('it is blind to case and accents', () => {
    expect(findCell(grid, 'CAFE', top, 1)).toEqual({ row: 1, column: 0 });
  });

  test('it goes on from the cell in either direction, and around the end', () => {
    expect(findCell(grid, 're', top, 1)).toEqual({ row: 2, column: 0 });
    expect(findCell(grid, 're', { row: 2, column: 0 }, 1)).toEqual(top);
    expect(findCell(grid, 'e', top, -1)).toEqual({ row: 2, column: 0 });
  });

  test.each(['', 'Golds'])('%j is not found', (text) => {
    expect(findCell(grid, text, top, 1)).toBeUndefined();
  });
});

describe('the clipboard', () => {
  test('empty rows in a copied block keep their place', () => {
    expect(splitCopied('Reds\t3\r\n\t\r\nBlues\t1\r\n')).toEqual([
      ['Reds', '3'],
      ['', ''],
      ['Blues', '1'],
    ]);
  });

  test('a quote that a spreadsheet did not put there is part of the text', () => {
    expect(splitCopied('"Ace" Vos\t3')).toEqual([['"Ace" Vos', '3']]);
  });

  test('what is copied is pasted the same', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\t', '\n', ','), maxLength: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
        expect(splitCopied(joinCopied(rows))).toEqual(rows);
      }),
    );
  });
});
