import { msg, str } from '@lit/localize';
import type { Block, Cell, Labels, Row, Sample, TableColumn } from '../document/model.ts';
import { maxOf, range, sumOf } from '../values/collections.ts';
import type { Warn } from '../values/problem.ts';
import { extentOf, halvedWidth } from './extent.ts';
import type { Fonts } from './fonts.ts';
import { TOLERANCE } from './lines.ts';
import {
  CELL_PADDING,
  distribute,
  leastWidth,
  totalOf,
  type Demand,
  type Size,
  type Track,
} from './widths.ts';

/** A longer word, such as a web address, breaks rather than squeeze the other columns. */
const LONGEST_WHOLE_WORD = 110;
/** Text that starts right after a number would read as belonging to it: "3 Friendly". */
const INDENT_AFTER_NUMBERS = 6;
const SCALES = [1, 0.94, 0.88, 0.82, 0.76];

export interface FittedColumn extends TableColumn, Omit<Track, 'width'> {
  x: number;
  outerWidth: number;
}

export interface FittedTable extends Block {
  columns: readonly FittedColumn[];
  width: number;
  /** Below 1 where the text is made smaller to fit the page. */
  scale: number;
}

function demandOf(
  column: TableColumn,
  indent: number,
  heading: Sample | undefined,
  scale: number,
  fonts: Fonts,
): Demand {
  const extents = column.samples.map((sample) => extentOf(sample, fonts));
  const title = heading ? extentOf(heading, fonts) : { line: 0, word: 0 };
  const line = maxOf(extents, (extent) => extent.line);
  const unbroken = column.wraps
    ? Math.min(
        LONGEST_WHOLE_WORD,
        maxOf(extents, ({ word }) => word),
      )
    : line;
  const least = Math.max(unbroken, Math.min(LONGEST_WHOLE_WORD, title.word), 8);
  const padded = (width: number) => width * scale + 2 * CELL_PADDING + indent;
  return {
    width: column.width,
    wraps: column.wraps,
    indent,
    least: padded(least),
    content: padded(Math.max(least, line)),
    halved: padded(Math.max(least, line, heading ? Math.min(title.line, halvedWidth(heading, fonts)) : 0)),
    most: padded(Math.max(least, line, title.line)),
  };
}

/** The first of the spanned columns, with the room that they together lack for the labels. */
function widenedFor(
  labels: Labels,
  own: Demand,
  spanned: readonly Demand[],
  scale: number,
  fonts: Fonts,
): Demand {
  const { word, line } = extentOf(labels, fonts);
  const lacking = (needed: number, size: Size) =>
    Math.max(0, needed * scale + 2 * CELL_PADDING + own.indent - sumOf(spanned, (demand) => demand[size]));
  const unbroken = Math.min(LONGEST_WHOLE_WORD, word);
  const least = own.least + lacking(unbroken, 'least');
  const content = Math.max(least, own.content + lacking(unbroken, 'content'));
  return {
    ...own,
    least,
    content,
    halved: Math.max(content, own.halved),
    most: Math.max(content, own.most + lacking(line, 'most')),
  };
}

function demandsOf({ columns, head }: Block, scale: number, fonts: Fonts): Demand[] {
  const demands = columns.map((column, index) => {
    const content = head?.cells[index]?.content;
    const heading =
      head && typeof content === 'string' ? { texts: [content], style: head.style.text } : undefined;
    const followsNumbers = column.align === 'left' && columns[index - 1]?.align === 'right';
    return demandOf(column, followsNumbers ? INDENT_AFTER_NUMBERS * scale : 0, heading, scale, fonts);
  });
  return demands.map((demand, index) => {
    const labels = columns[index]?.labels;
    return labels
      ? widenedFor(labels, demand, demands.slice(index, index + labels.span), scale, fonts)
      : demand;
  });
}

export function fitAt(block: Block, scale: number, room: number, fonts: Fonts): FittedTable {
  const tracks = distribute(demandsOf(block, scale, fonts), room);
  let x = 0;
  const columns = block.columns.map((column, index) => {
    const { width = 0, padLeft = 0, padRight = 0 } = tracks[index] ?? {};
    x += width;
    return { ...column, x: x - width, outerWidth: width, padLeft, padRight };
  });
  return { ...block, columns, width: x, scale };
}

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

function narrowBlock({ columns, head, rows, part }: Block, kept: readonly number[]): Block {
  const at = (index: number) => {
    const row = rows.at(index);
    return row && narrowRow(row, kept);
  };
  return {
    part,
    columns: kept.flatMap((index) => columns[index] ?? []),
    head: head && narrowRow(head, kept),
    rows: { ...rows, at },
  };
}

/** Sets of columns that each fit the room. The first column is in each, so rows can be told apart. */
function columnSets(widths: readonly number[], room: number): number[][] {
  const fits = (set: number[]) => sumOf(set, (column) => widths[column] ?? 0) <= room;
  const sets = [[0]];
  for (const column of range(widths.length).slice(1)) {
    const last = sets.at(-1);
    if (last && fits([...last, column])) last.push(column);
    else sets.push(fits([0, column]) ? [0, column] : [column]);
  }
  return sets;
}

/** One table where the columns fit, in smaller text if need be; else several, printed one after another. */
export function fitTable(block: Block, room: number, fonts: Fonts, warn: Warn): FittedTable[] {
  const leastAt = (scale: number) => demandsOf(block, scale, fonts).map((demand) => leastWidth(demand, room));
  const unwrappedAt = (scale: number) =>
    demandsOf(block, scale, fonts).map((demand) =>
      demand.width === 'auto' ? demand.content : leastWidth(demand, room),
    );
  // Slightly smaller text reads better than names on two lines.
  const scale =
    SCALES.slice(0, 3).find((each) => totalOf(unwrappedAt(each)) <= room + TOLERANCE) ??
    SCALES.find((each) => totalOf(leastAt(each)) <= room + TOLERANCE);
  if (scale !== undefined) return [fitAt(block, scale, room, fonts)];

  const smallest = Math.min(...SCALES);
  const sets = columnSets(leastAt(smallest), room);
  const message = msg(
    str`The columns are too wide for the page, so the table prints in ${sets.length} parts. Try landscape or fewer columns.`,
  );
  warn({ part: block.part, message });
  return sets.map((kept) => fitAt(narrowBlock(block, kept), smallest, room, fonts));
}
