import type { Chapter, PageNumbers, ReportDocument } from '../document/model.ts';
import { memoize } from '../values/collections.ts';
import type { Warn } from '../values/problem.ts';
import { composePage } from './compose.ts';
import type { Cursor, Filled } from './fill-column.ts';
import { fillPage, type Body } from './fill-page.ts';
import { Flow, type Stretch } from './flow.ts';
import type { Fonts } from './fonts.ts';
import { measureBlocks, placeFurniture } from './furniture.ts';
import { warnOfLackingCharacters } from './needs.ts';
import type { Page } from './page.ts';
import { placeWatermark } from './watermark.ts';

/** With more rows than this to come, a page is not the last. */
const MOST_ROWS_ON_A_PAGE = 2000;

interface PageStart {
  cursor: Cursor;
  stretch: Stretch;
  body: Body;
}

/** Breaks a document into pages, as far as is asked. It keeps only where each starts. */
export class Pagination {
  private readonly flow: Flow;
  private readonly starts: PageStart[] = [];
  /** The first and the latest page that hold something of each chapter. */
  private readonly spans = new Map<Chapter, { first: number; last: number }>();
  private next: Cursor = { index: 0 };

  constructor(
    readonly document: ReportDocument,
    readonly fonts: Fonts,
    warn: Warn,
  ) {
    this.flow = new Flow(document.chapters, fonts, warn);
    warnOfLackingCharacters(document, fonts, warn);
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
    const [cursor, stretch] = [this.next, this.flow.stretchAt(this.next.index)];
    if (!stretch) return;
    const page = this.starts.length + 1;
    const body = this.bodyOf(page, stretch, cursor);
    const filled = fillPage(this.flow, cursor, body);
    this.starts.push({ cursor, stretch, body });
    this.noteChapters(page, cursor, filled);
    this.next = filled.next;
  }

  /** Counted from 1. Undefined beyond the last page. */
  page(number: number): Page | undefined {
    while (this.starts.length < number && !this.isComplete) this.advance();
    const start = this.starts[number - 1];
    if (!start) return undefined;
    const { cursor, stretch, body } = start;
    const { first = number, last = number } = this.spans.get(stretch.chapter) ?? {};
    const numbers = {
      page: number,
      pages: this.pageCount,
      sectionPage: number - first + 1,
      sectionPages: last - first + 1,
    };
    const { header, footer, watermark } = this.furnitureOf(numbers, stretch, cursor);
    const page = composePage(
      number,
      [...header, ...fillPage(this.flow, cursor, body).rows, ...footer],
      body.paper,
      this.fonts,
    );
    return watermark ? { ...page, watermark: placeWatermark(watermark, body.paper, this.fonts) } : page;
  }

  /** The page on which the chapter with this index starts. */
  startOf(index: number): number | undefined {
    const chapter = this.document.chapters[index];
    if (!chapter) return undefined;
    while (!this.spans.has(chapter) && !this.isComplete) this.advance();
    return this.spans.get(chapter)?.first;
  }

  *pages(): Generator<Page> {
    while (!this.isComplete) this.advance();
    for (let page = this.page(1); page; page = this.page(page.number + 1)) yield page;
  }

  private furnitureOf(numbers: PageNumbers, { chapter, block, start }: Stretch, { index }: Cursor) {
    const furniture = chapter.furniture(numbers, block, index - start);
    return { ...placeFurniture(furniture, chapter.paper, this.fonts), watermark: furniture.watermark };
  }

  /** The number of pages is not known yet, so there is room for the furniture of a last page and of any other. */
  private bodyOf(page: number, stretch: Stretch, cursor: Cursor): Body {
    const { chapter } = stretch;
    const sectionPage = page - (this.spans.get(chapter)?.first ?? page) + 1;
    const end = this.flow.stretches.findLast((each) => each.chapter === chapter)?.end ?? 0;
    const placed = (end - cursor.index > MOST_ROWS_ON_A_PAGE ? [9000] : [0, 9000]).map((more) =>
      this.furnitureOf(
        { page, pages: page + more, sectionPage, sectionPages: sectionPage + more },
        stretch,
        cursor,
      ),
    );
    const top = Math.max(...placed.map((each) => each.top));
    const height = Math.min(...placed.map((each) => each.bottom)) - top;
    return { paper: chapter.paper, page, top, height, breakNotice: this.breakNoticeOf(chapter) };
  }

  private readonly breakNoticeOf = memoize(({ breakNotice, paper }: Chapter) =>
    measureBlocks(breakNotice ? [breakNotice] : [], paper, this.fonts),
  );

  private noteChapters(page: number, { index }: Cursor, { rows }: Filled): void {
    const last = rows.at(-1)?.index ?? index;
    for (const { chapter, start, end } of this.flow.stretches) {
      if (end > index && start <= last)
        this.spans.set(chapter, { first: this.spans.get(chapter)?.first ?? page, last: page });
    }
  }
}
