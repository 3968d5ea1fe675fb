import type { FieldReading, Reading } from '../definition/reading.ts';
import { count } from '../values/collections.ts';
import type { Format } from '../values/format.ts';
import type { Conventions } from '../values/parse.ts';
import type { DecimalMark } from '../values/parse-number.ts';
import { abridge } from '../values/problem.ts';

/** A cell as the file has it: text, or a number or truth value in formats that have those. */
export type Cell = string | number | boolean | null;

export interface GridColumn {
  name: string;
  cells: readonly Cell[];
  /** How the workbook showed the column. */
  format?: Format;
  /** The guesses that were made before it was edited. One typed cell must not change what the others mean. */
  settled?: Partial<Conventions>;
}

/** A table before its types are inferred. It is kept, so changing a type loses nothing. */
export interface Grid {
  columns: readonly GridColumn[];
  rowNumbers: readonly number[];
  /** The records as a JSON file has them, for as long as the cells are the same as they. */
  originals?: readonly unknown[];
  /** What the file's separator suggests. */
  decimalMark?: DecimalMark;
  /** What stood above the headings, or beside the records. */
  title?: string;
  notes: readonly Note[];
}

/** Another way to read the file, or one field of it. */
export type Alternative = { label: string } & ({ file: Reading } | { field: FieldReading });

/** A guess that could be wrong, or a cell that does not fit. */
export interface Note {
  message: string;
  alternatives: Alternative[];
  /** The cell that it is about, counted from 0, and what it should probably be. */
  cell?: { row: number; field: string; meant?: string };
}

/** A sheet of a workbook, a table of a web page or a list in a JSON or XML file. */
export interface Sheet {
  name: string;
  /** The sheet with the highest is taken. */
  likelihood: number;
  /** It only holds other lists, so it is not worth offering. */
  isContainer?: boolean;
  toGrid(): Grid;
}

export interface ReadContext {
  reading: Reading;
  locale: string;
  onProgress?: (fraction: number) => void;
}

export const isBlank = (cell: Cell | undefined): boolean =>
  cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');

export const textOf = (cell: Cell | undefined): string => String(cell ?? '');

export type Row = readonly Cell[];

/** A row that is not empty, with its number in the file. */
export interface Line {
  number: number;
  cells: Row;
}

export const filledIn = (row: Row): Cell[] => row.filter((cell) => !isBlank(cell));
export const filledCount = (row: Row): number => count(row, (cell) => !isBlank(cell));

export function linesOf(rows: readonly Row[]): Line[] {
  return rows.flatMap((cells, index) => (cells.every(isBlank) ? [] : { number: index + 1, cells }));
}

export const numbersOf = (lines: readonly Line[]): string => abridge(lines.map(({ number }) => number));

export function wordingOf({ cells }: Line): string {
  return filledIn(cells)
    .map((cell) => textOf(cell).trim())
    .join(' ');
}

/** A note about something that cannot be read in another way. */
export const remark = (message: string): Note => ({ message, alternatives: [] });
