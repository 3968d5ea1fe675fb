// A table that is too wide for the page prints in parts, each with some of its columns.

import type { Block, Cell, Row } from '../document/model.ts';
import { range, sumOf } from '../values/collections.ts';

/** The row's cells in the kept columns. A cell that spans several keeps those of them that are kept. */
function narrowRow(row: Row, kept: readonly number[]): Row {
  let end = 0;
  const cells = row.cells.flatMap((cell): Cell[] => {
    const start = end;
    end += cell.span ?? 1;
    const span = kept.filter((column) => column >= start && column < end).length;
    return span > 0 ? [{ ...cell, span }] : [];
  });
  return { ...row, cells };
}

export function narrowBlock(block: Block, kept: readonly number[], part: number, parts: number): Block {
  const { columns, head = [], rows, paging } = block;
  const narrow = (all: readonly Row[] = []) => all.map((row) => narrowRow(row, kept));
  const notice = block.partNotice?.(part, parts);
  return {
    ...block,
    columns: kept.flatMap((index) => columns[index] ?? []),
    head: narrow([...(notice ? [notice] : []), ...head]),
    rows: {
      ...rows,
      at(index, spot) {
        const row = rows.at(index, spot);
        return row && narrowRow(part === 1 ? row : { ...row, bookmark: undefined }, kept);
      },
    },
    paging: paging && {
      ...paging,
      opening: (...place) => narrow(paging.opening?.(...place)),
      closing: (...place) => narrow(paging.closing?.(...place)),
    },
  };
}

/** Sets of columns that each fit the room. The keys are in each, where they leave room, so rows can be told apart. */
export function columnSets(widths: readonly number[], keys: readonly number[], room: number): number[][] {
  const fits = (set: readonly number[]) => sumOf(set, (column) => widths[column] ?? 0) <= room;
  const sets: number[][] = [];
  const repeated = fits(keys) ? keys : [];
  for (const column of range(widths.length).filter((each) => !repeated.includes(each))) {
    const last = sets.at(-1);
    if (last && fits([...last, column])) last.push(column);
    else sets.push(fits([...repeated, column]) ? [...repeated, column] : [column]);
  }
  const hasKeys = sets.some((set) => repeated.every((key) => set.includes(key)));
  return [...(hasKeys ? [] : [[...repeated]]), ...sets].map((set) => set.toSorted((a, b) => a - b));
}
