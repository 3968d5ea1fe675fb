import type { Block, Chapter, Paper, Row, Spot } from '../document/model.ts';
import { firstPassing, memoize } from '../values/collections.ts';
import type { Warn } from '../values/problem.ts';
import { fitTable, type FittedTable } from './fit-table.ts';
import type { Fonts } from './fonts.ts';
import { measureRow, type MeasuredRow } from './measure-row.ts';

export const COLUMN_GAP = 16;

/** A table with its place among the rows of the whole document. */
export interface Stretch {
  table: FittedTable;
  /** What it was made from. A block that is too wide gives several. */
  block: Block;
  chapter: Chapter;
  start: number;
  end: number;
  startsPage: boolean;
}

/** Rows that flow through the same newspaper columns. */
export interface Region {
  end: number;
  columns: number;
}

export const bodyWidth = ({ width, margins }: Paper): number => width - margins.left - margins.right;

export const columnWidth = (paper: Paper, columns: number): number =>
  (bodyWidth(paper) - (columns - 1) * COLUMN_GAP) / columns;

export const relativeTo = ({ start }: Stretch, { page, pageStart, columnStart }: Spot): Spot => ({
  page,
  pageStart: pageStart - start,
  columnStart: columnStart - start,
});

/** The rows of all tables as one sequence, measured on demand. */
export class Flow {
  readonly length: number = 0;
  readonly stretches: Stretch[] = [];
  /** Where a run of rows ends is found by looking one ahead, so the same row is asked for twice. */
  private latest?: { index: number; spot: Spot; row: MeasuredRow | undefined };

  private current?: Stretch;

  constructor(
    chapters: readonly Chapter[],
    readonly fonts: Fonts,
    warn: Warn,
  ) {
    for (const chapter of chapters) {
      let { startsPage } = chapter;
      for (const block of chapter.blocks.filter(({ rows }) => rows.length > 0)) {
        const tables = fitTable(block, columnWidth(chapter.paper, block.pageColumns ?? 1), fonts, warn);
        for (const [part, table] of tables.entries()) {
          const start = this.length;
          this.length += table.rows.length;
          this.stretches.push({
            table,
            block,
            chapter,
            start,
            end: this.length,
            startsPage: startsPage || part > 0,
          });
          startsPage = false;
        }
      }
    }
  }

  readonly headOf = memoize((table: FittedTable) => this.measure(table.head ?? [], table));

  measure(rows: readonly Row[], table: FittedTable): MeasuredRow[] {
    return rows.map((row) => measureRow(row, table, this.fonts));
  }

  stretchAt(index: number): Stretch | undefined {
    const { current } = this;
    if (current && index >= current.start && index < current.end) return current;
    return (this.current = this.stretches[firstPassing(this.stretches, ({ end }) => end > index)]);
  }

  regionAt(index: number): Region {
    const stretch = this.stretchAt(index);
    const columns = stretch?.table.pageColumns ?? 1;
    if (stretch && columns > 1) return { end: stretch.end, columns };
    const next = this.stretches.find(({ start, table }) => start > index && (table.pageColumns ?? 1) > 1);
    return { end: next?.start ?? this.length, columns };
  }

  startsPage(index: number): boolean {
    const stretch = this.stretchAt(index);
    if (!stretch) return false;
    return (
      (index === stretch.start && stretch.startsPage) ||
      (stretch.table.paging?.breaks?.has(index - stretch.start) ?? false)
    );
  }

  /** Where the stretches that start with this row and should stay on one page end. */
  keepsFrom(index: number): number[] {
    const stretch = this.stretchAt(index);
    return stretch?.table.paging?.keeps?.get(index - stretch.start)?.map((end) => end + stretch.start) ?? [];
  }

  at(index: number, spot: Spot): MeasuredRow | undefined {
    if (this.latest?.index === index && this.latest.spot === spot) return this.latest.row;
    const stretch = this.stretchAt(index);
    const row = stretch?.table.rows.at(index - stretch.start, relativeTo(stretch, spot));
    this.latest = { index, spot, row: stretch && row && measureRow(row, stretch.table, this.fonts) };
    return this.latest.row;
  }
}
