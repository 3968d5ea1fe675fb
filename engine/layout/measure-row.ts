import type { Cell, Paragraph, Row, TextStyle } from '../document/model.ts';
import { sumOf } from '../values/collections.ts';
import type { FittedColumn, FittedTable } from './fit-table.ts';
import type { Fonts } from './fonts.ts';
import { breakParagraph, clipParagraph, singleLine, TOLERANCE, type Line } from './lines.ts';

export interface MeasuredCell {
  cell: Cell;
  /** The first and the last of the columns that it spans. */
  first: FittedColumn;
  last: FittedColumn;
  lines: readonly Line[];
  height: number;
}

export interface MeasuredRow {
  row: Row;
  table: FittedTable;
  cells: readonly MeasuredCell[];
  /** Without the space before it. */
  height: number;
}

export const heightOf = (lines: readonly Line[]): number => sumOf(lines, ({ height }) => height);

const paddingDown = ({ padding }: Cell) => (padding ? (padding.top ?? 0) + (padding.bottom ?? 0) : 0);

const withLines = (
  cell: Cell,
  first: FittedColumn,
  last: FittedColumn,
  lines: readonly Line[],
): MeasuredCell => ({
  cell,
  first,
  last,
  lines,
  height: Math.max(heightOf(lines), cell.drawing?.height ?? 0) + paddingDown(cell),
});

function styleOf(cell: Cell, row: Row, scale: number): TextStyle {
  if (!cell.style && scale === 1) return row.style.text;
  const style = { ...row.style.text, ...cell.style };
  return { ...style, size: style.size * scale };
}

/** For a cell with one run of text that fits, whichever way it is given. */
function onlyLine(
  { content }: Cell,
  style: TextStyle,
  room: number,
  scale: number,
  fonts: Fonts,
): Line | undefined {
  if (typeof content === 'string') return singleLine(content, style, room, fonts);
  const { runs = [], align, indent, marker } = content[0] ?? {};
  const [run] = runs;
  if (
    !run ||
    content.length > 1 ||
    runs.length > 1 ||
    scale !== 1 ||
    indent ||
    marker ||
    run.picture ||
    run.link
  )
    return undefined;
  const line =
    run.text.trim() === ''
      ? undefined
      : singleLine(run.text.trimEnd(), { ...style, ...run.style, lineGap: style.lineGap }, room, fonts);
  return line && { ...line, align };
}

/** Indents, pictures and runs with a size of their own shrink with the rest of the table. */
function scaled(paragraph: Paragraph, scale: number): Paragraph {
  if (scale === 1) return paragraph;
  const runs = paragraph.runs.map(({ style, picture, ...run }) => ({
    ...run,
    style: style?.size ? { ...style, size: style.size * scale } : style,
    picture: picture && { ...picture, width: picture.width * scale, height: picture.height * scale },
  }));
  return { ...paragraph, runs, indent: paragraph.indent && paragraph.indent * scale };
}

function measureCell(
  cell: Cell,
  first: FittedColumn,
  last: FittedColumn,
  row: Row,
  scale: number,
  fonts: Fonts,
): MeasuredCell {
  const padding = ((cell.padding?.left ?? 0) + (cell.padding?.right ?? 0)) * scale;
  const room = last.x + last.outerWidth - last.padRight - first.x - first.padLeft - padding;
  const style = styleOf(cell, row, scale);
  const { content, clips } = cell;
  const line = onlyLine(cell, style, room, scale, fonts);
  if (line) return withLines(cell, first, last, [line]);
  const paragraphs =
    typeof content === 'string'
      ? [{ runs: [{ text: content }] }]
      : content.map((each) => scaled(each, scale));
  const lines = paragraphs.flatMap((each) =>
    (clips ? clipParagraph : breakParagraph)(each, style, room, fonts),
  );
  return withLines(cell, first, last, lines);
}

function withCells(row: Row, table: FittedTable, cells: readonly MeasuredCell[], minHeight = 0): MeasuredRow {
  let tallest = 0;
  for (const cell of cells) tallest = Math.max(tallest, cell.height);
  return { row, table, cells, height: Math.max(tallest + 2 * row.style.padding, minHeight) };
}

const MOST_KNOWN = 60_000;

const knownCells = new WeakMap<FittedTable, Map<Cell, MeasuredCell>>();

/** Columns repeat their values, and every row is measured again when its page is painted. */
function knownIn(table: FittedTable): Map<Cell, MeasuredCell> {
  let known = knownCells.get(table);
  if (!known) knownCells.set(table, (known = new Map<Cell, MeasuredCell>()));
  return known;
}

function remember(measured: MeasuredCell, known: Map<Cell, MeasuredCell>): MeasuredCell {
  if (measured.cell.recurs && known.size < MOST_KNOWN) known.set(measured.cell, measured);
  return measured;
}

export function measureRow(row: Row, table: FittedTable, fonts: Fonts): MeasuredRow {
  const cells: MeasuredCell[] = [];
  const known = knownIn(table);
  let column = 0;
  for (const cell of row.cells) {
    const first = table.columns[column];
    const last = table.columns[(column += cell.span ?? 1) - 1];
    if (!first || !last) break;
    cells.push(known.get(cell) ?? remember(measureCell(cell, first, last, row, table.scale, fonts), known));
  }
  return withCells(row, table, cells, row.style.minHeight);
}

/** The lines that fit in the height, but one at least so that pagination ends. */
function splitLines(measured: MeasuredCell, room: number): [MeasuredCell, MeasuredCell] {
  let used = paddingDown(measured.cell);
  const overflowing = measured.lines.findIndex((line) => (used += line.height) > room + TOLERANCE);
  const count = overflowing < 0 ? measured.lines.length : Math.max(1, overflowing);
  // What is left is no longer the cell's text, so the cell's own way of splitting is done with.
  const cell = { ...measured.cell, split: undefined, drawing: undefined };
  return [
    withLines(measured.cell, measured.first, measured.last, measured.lines.slice(0, count)),
    withLines(cell, measured.first, measured.last, measured.lines.slice(count)),
  ];
}

/** Undefined if the cell has no way of its own, or if that does not fit or does not get any further. */
function splitOwnWay(
  { cell, first, last, lines }: MeasuredCell,
  { row, table }: MeasuredRow,
  room: number,
  fonts: Fonts,
) {
  if (!cell.split || typeof cell.content !== 'string' || heightOf(lines) <= room) return undefined;
  const measure = (content: string) =>
    measureCell({ ...cell, content }, first, last, row, table.scale, fonts);
  const [here, rest] = cell.split(cell.content, (text) => heightOf(measure(text).lines), room).map(measure);
  const helps =
    here && rest && heightOf(here.lines) <= room + TOLERANCE && heightOf(rest.lines) < heightOf(lines);
  return helps ? ([here, rest] as const) : undefined;
}

export const splitsOwnWay = (measured: MeasuredRow, height: number, fonts: Fonts): boolean =>
  measured.cells.some((cell) => splitOwnWay(cell, measured, height - 2 * measured.row.style.padding, fonts));

/** What fits of the row in the height, and what is left of it. */
export function splitRow(
  measured: MeasuredRow,
  height: number,
  fonts: Fonts,
): [MeasuredRow, MeasuredRow | undefined] {
  const { row, table, cells } = measured;
  const room = height - 2 * row.style.padding;
  const parts = cells.map((cell) => splitOwnWay(cell, measured, room, fonts) ?? splitLines(cell, room));
  const rest = parts.map(([, left]) => left);
  return [
    withCells(
      row,
      table,
      parts.map(([here]) => here),
    ),
    rest.some(({ lines }) => lines.length > 0)
      ? withCells({ ...row, bookmark: undefined }, table, rest)
      : undefined,
  ];
}
