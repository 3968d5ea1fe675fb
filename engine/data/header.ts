import { best, count, range, tally } from '../values/collections.ts';
import { isBlank, textOf, type Cell } from './model.ts';
import { isFigure, lookOf } from './types/kinds.ts';

export type Row = readonly Cell[];

const SAMPLED_ROWS = 200;

export const filledCount = (row: Row): number => count(row, (cell) => !isBlank(cell));

/** Headings may be figures that go up in even steps: rounds, years, or the dates of club nights. */
function figuresAreHeadings(row: Row, below: readonly Row[]): boolean {
  const figures = row.flatMap((cell, column) => {
    const look = lookOf(cell);
    return isFigure(look) ? { look, column } : [];
  });
  const differsFromBelow = figures.every(({ look, column }) => {
    const kinds = below.map((other) => lookOf(other[column] ?? null).kind);
    return look.kind === 'date' && !kinds.includes('date');
  });
  const numbers = figures.map(({ look }) => (look.kind === 'number' ? look.value : NaN));
  const [first = NaN] = numbers;
  const isYears = first >= 1850 && first <= 2100 && numbers.length >= 2;
  const countsUp = numbers.every((number, index) => number === first + index);
  const countsDown = numbers.every((number, index) => number === first - index);
  return (
    differsFromBelow ||
    (isYears && (countsUp || countsDown)) ||
    (countsUp && first === 1 && numbers.length >= 3)
  );
}

/** Whether the row reads like a record, going by the rows under it. */
function isRecord(row: Row, below: readonly Row[]): boolean {
  const filled = range(row.length).filter((column) => !isBlank(row[column]));
  const figures = filled.filter((column) => isFigure(lookOf(row[column] ?? null)));
  const standsOverFigures = (column: number) =>
    count(below, (other) => isFigure(lookOf(other[column] ?? null))) * 2 > below.length;
  const labels = filled.filter(
    (column) => lookOf(row[column] ?? null).kind === 'text' && standsOverFigures(column),
  );
  if (figures.length > 0)
    return (
      labels.length < figures.length &&
      !figuresAreHeadings(row, below) &&
      (labels.length === 0 || below.length === 0)
    );
  const recurs = (column: number) =>
    below.some((other) => other[column] === row[column] && other.join() !== row.join());
  const isResult = (column: number) => ['identifier', 'score'].includes(lookOf(row[column] ?? null).kind);
  return labels.length === 0 && filled.some((column) => recurs(column) || isResult(column));
}

export interface Head {
  /** Where the table starts among the rows. What is above it is titles. */
  start: number;
  hasHeadings: boolean;
  /** Nothing in the cells sets the headings apart from the records. */
  isUnsure: boolean;
}

/** A title fills fewer cells than the table, or repeats one merged cell. */
function isTitle(row: Row, width: number, next: Row | undefined): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  if (width > 1 && filled.length === 1 && (!isBlank(row[0]) || width > 2)) return true;
  if (filled.length > 1 && new Set(filled).size === 1 && !isFigure(lookOf(filled[0] ?? null))) return true;
  const isLabelAndValue =
    filled.length === 2 && textOf(filled[0]).trim().endsWith(':') && !textOf(filled[1]).endsWith(':');
  const hasFullerHeadingsBelow =
    next !== undefined && filledCount(next) > filled.length && !next.some((cell) => isFigure(lookOf(cell)));
  return (
    isLabelAndValue ||
    filled.length * 3 <= width ||
    (filled.length * 3 <= width * 2 && hasFullerHeadingsBelow)
  );
}

export function findHead(rows: readonly Row[]): Head {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const widths = tally(sample.map(filledCount));
  const width = best(widths, ([cells, times]) => (cells > 1 ? cells * times : 0.5))?.[0] ?? 1;
  const isSingleColumn =
    sample.length > 4 && (widths.get(1) ?? 0) > sample.length * 0.75 && filledCount(sample[0] ?? []) === 1;
  const start = isSingleColumn
    ? 0
    : Math.max(
        0,
        sample.findIndex((row, index) => !isTitle(row, width, sample[index + 1])),
      );
  const below = sample.slice(start + 1);
  const hasHeadings = !isRecord(sample[start] ?? [], below);
  const isUnsure =
    hasHeadings && below.length > 0 && !below.some((row) => row.some((cell) => isFigure(lookOf(cell))));
  return { start, hasHeadings, isUnsure };
}
