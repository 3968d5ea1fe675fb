import { fullWidth, type ReportDocument, type Row } from '../document/model.ts';
import type { Warn } from '../values/problem.ts';
import { composePage } from './compose.ts';
import { fillPage, type Cursor, type StackedRow } from './fill-page.ts';
import { fitAt, fitTable } from './fit-table.ts';
import { Flow } from './flow.ts';
import type { Fonts } from './fonts.ts';
import { warnOfLackingCharacters } from './lacking.ts';
import { measureRow } from './measure-row.ts';
import type { Page } from './page.ts';

const GAP_ABOVE_FOOTER = 12;

/** Breaks a document into pages, as far as is asked. It keeps only where each starts. */
export class Pagination {
  private readonly flow: Flow;
  private readonly starts: Cursor[] = [];
  private readonly bodyHeight: number;
  private next: Cursor = { index: 0 };

  constructor(
    readonly document: ReportDocument,
    readonly fonts: Fonts,
    warn: Warn,
  ) {
    const { blocks, paper } = document;
    this.flow = new Flow(
      blocks.flatMap((block) => fitTable(block, paper.width - 2 * paper.margin, fonts, warn)),
      fonts,
    );
    this.bodyHeight = this.atFoot(document.pageFooter(1, 1)).top - GAP_ABOVE_FOOTER;
    warnOfLackingCharacters(blocks, fonts, warn);
    this.advance();
  }

  get isComplete(): boolean {
    return this.next.index >= this.flow.length;
  }

  /** An estimate, until the pagination is complete. */
  get pageCount(): number {
    const { length } = this.starts;
    return this.isComplete
      ? length
      : Math.max(length + 1, Math.ceil((length * this.flow.length) / (this.next.index + 1)));
  }

  /** Breaks off one more page. */
  advance(): void {
    const { next } = fillPage(this.flow, this.next, this.bodyHeight);
    this.starts.push(this.next);
    this.next = next;
  }

  /** Counted from 1. Undefined beyond the last page. */
  page(number: number): Page | undefined {
    while (this.starts.length < number && !this.isComplete) this.advance();
    const start = this.starts[number - 1];
    if (!start) return undefined;
    const { rows } = fillPage(this.flow, start, this.bodyHeight);
    const footer = this.atFoot(this.document.pageFooter(number, this.pageCount));
    return composePage(number, [...rows, footer], this.document.paper);
  }

  *pages(): Generator<Page> {
    while (!this.isComplete) this.advance();
    for (let page = this.page(1); page; page = this.page(page.number + 1)) yield page;
  }

  private atFoot(row: Row): StackedRow {
    const { width, height, margin } = this.document.paper;
    const measured = measureRow(row, fitAt(fullWidth(row), 1, width - 2 * margin, this.fonts), this.fonts);
    return { measured, top: height - 2 * margin - measured.height };
  }
}
