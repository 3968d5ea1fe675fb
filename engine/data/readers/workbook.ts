import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { msg } from '@lit/localize';
import { commonest, sumOf } from '../../values/collections.ts';
import type { DateSystem } from '../../values/calendar.ts';
import { InputError } from '../../values/problem.ts';
import type { Reading } from '../../definition/reading.ts';
import {
  isBlank,
  type Cell,
  type Grid,
  type Line,
  type Note,
  type ReadContext,
  type Sheet,
} from '../model.ts';
import { gridFromLines } from '../rows/grid.ts';
import { cellOf, formatOfCode } from './workbook-cells.ts';
import { unpack } from './workbook-zip.ts';

/** Sparse, so rows that a sheet only claims to have cost nothing. */
type Cells = (CellObject | undefined)[][];

function parseWorkbook(source: Uint8Array | string): WorkBook & { notes?: Note[] } {
  const options = {
    dense: true,
    cellNF: true,
    cellText: false,
    cellFormula: false,
    cellHTML: false,
    UTC: true,
  };
  try {
    if (typeof source === 'string') return read(source, { ...options, type: 'string' });
    const { bytes, notes } = source[0] === 0x50 ? unpack(source) : { bytes: source, notes: [] };
    return { ...read(bytes, { ...options, type: 'array' }), notes };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? msg('The workbook is protected by a password. Save a copy without one.')
        : msg(
            'The workbook cannot be opened. It is damaged or cut short, or it is another kind of document.',
          ),
    );
  }
}

// oxlint-disable-next-line typescript/no-unsafe-return -- the library types every key of a sheet as `any`
const cellsOf = (sheet: WorkSheet): Cells => sheet['!data'] ?? [];

function linesIn(sheet: WorkSheet, system: DateSystem): Line[] {
  const rows = new Map<number, Cell[]>();
  cellsOf(sheet).forEach((row, index) => {
    const cells: Cell[] = [];
    row.forEach((cell, column) => void (cells[column] = cell ? cellOf(cell, system) : null));
    if (!cells.every(isBlank))
      rows.set(
        index,
        Array.from(cells, (cell) => cell ?? null),
      );
  });
  // A label that is merged down over several rows belongs to each of them.
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const label = rows.get(start.r)?.[start.c] ?? null;
    for (let index = start.r + 1, row = rows.get(index); row && index <= end.r; row = rows.get(++index))
      row[start.c] = label;
  }
  return Array.from(rows, ([index, cells]) => ({ number: index + 1, cells }));
}

function gridOf(sheet: WorkSheet, system: DateSystem, reading: Reading): Grid {
  const { positions, ...grid } = gridFromLines(linesIn(sheet, system), reading);
  const sampled = grid.rowNumbers.slice(0, 200).map((number) => cellsOf(sheet)[number - 1]);
  const columns = grid.columns.map((column, index) => {
    const numbers = sampled.map((row) => row?.[positions[index] ?? 0]).filter((cell) => cell?.t === 'n');
    return { ...column, format: formatOfCode(commonest(numbers.map((cell) => String(cell?.z ?? ''))) ?? '') };
  });
  return { ...grid, columns };
}

export function readWorkbook(source: Uint8Array | string, { reading }: ReadContext): Sheet[] {
  const { SheetNames: names, Sheets: sheets, Workbook: book, notes = [] } = parseWorkbook(source);
  const system = book?.WBProps?.date1904 ? 1904 : 1900;
  return names.flatMap((name, index) => {
    const sheet = sheets[name];
    const filled = sumOf(Object.values(sheet ? cellsOf(sheet) : []), (row) => Object.keys(row).length);
    if (!sheet || filled === 0) return [];
    // A hidden sheet is only taken when nothing else is there.
    const likelihood = book?.Sheets?.[index]?.Hidden ? -1 / filled : filled;
    const toGrid = () => {
      const grid = gridOf(sheet, system, reading);
      return { ...grid, notes: [...notes, ...grid.notes] };
    };
    return { name, likelihood, toGrid };
  });
}
