import type { Cell, Paragraph, Row, TextStyle } from '../document/model.ts';
import { maxOf, sumOf } from '../values/collections.ts';
import type { FittedColumn, FittedTable } from './fit-table.ts';
import type { Fonts } from './fonts.ts';
import { breakParagraph, breakText, type Line } from './lines.ts';

export interface MeasuredCell {
  cell: Cell;
  /** The first and the last of the columns that it spans. */
  first: FittedColumn;
  last: FittedColumn;
  lines: readonly Line[];
}

export interface MeasuredRow {
  row: Row;
  table: FittedTable;
  cells: readonly MeasuredCell[];
  /** Without the space before it. */
  height: number;
}

export const heightOf = (lines: readonly Line[]): number => sumOf(lines, ({ height }) => height);

function styleOf(cell: Cell, row: Row, scale: number): TextStyle {
  if (!cell.style && scale === 1) return row.style.text;
  const style = { ...row.style.text, ...cell.style };
  return { ...style, size: style.size * scale };
}

/** Runs with a size of their own shrink with the rest of the table. */
function scaled(paragraph: Paragraph, scale: number): Paragraph {
  const runs = paragraph.runs.map((run) =>
    run.style?.size ? { ...run, style: { ...run.style, size: run.style.size * scale } } : run,
  );
  return { ...paragraph, runs };
}

function withCells(row: Row, table: FittedTable, cells: readonly MeasuredCell[]): MeasuredRow {
  return { row, table, cells, height: maxOf(cells, ({ lines }) => heightOf(lines)) + 2 * row.style.padding };
}

export function measureRow(row: Row, table: FittedTable, fonts: Fonts): MeasuredRow {
  const cells: MeasuredCell[] = [];
  let column = 0;
  for (const cell of row.cells) {
    const first = table.columns[column];
    const last = table.columns[(column += cell.span ?? 1) - 1];
    if (!first || !last) break;
    const room = last.x + last.outerWidth - last.padRight - first.x - first.padLeft;
    const style = styleOf(cell, row, table.scale);
    const { content } = cell;
    const lines =
      typeof content === 'string'
        ? breakText(content, style, room, fonts)
        : content.flatMap((paragraph) => breakParagraph(scaled(paragraph, table.scale), style, room, fonts));
    cells.push({ cell, first, last, lines });
  }
  return withCells(row, table, cells);
}

/** The lines that fit in the height, but one at least so that pagination ends; and those that are left. */
export function splitRow(
  { row, table, cells }: MeasuredRow,
  height: number,
): [MeasuredRow, MeasuredRow | undefined] {
  const counts = cells.map(({ lines }) => {
    let used = 2 * row.style.padding;
    const overflowing = lines.findIndex((line) => (used += line.height) > height);
    return overflowing < 0 ? lines.length : Math.max(1, overflowing);
  });
  const head = cells.map((cell, index) => ({ ...cell, lines: cell.lines.slice(0, counts[index]) }));
  const rest = cells.map((cell, index) => ({ ...cell, lines: cell.lines.slice(counts[index]) }));
  return [
    withCells(row, table, head),
    rest.some(({ lines }) => lines.length > 0) ? withCells(row, table, rest) : undefined,
  ];
}
