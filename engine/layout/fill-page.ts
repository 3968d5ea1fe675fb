import { msg } from '@lit/localize';
import { InputError } from '../values/problem.ts';
import type { Flow } from './flow.ts';
import { TOLERANCE } from './lines.ts';
import { splitRow, type MeasuredRow } from './measure-row.ts';

/** Where a page starts: at a row, or in what the page before left of it. */
export interface Cursor {
  index: number;
  rest?: MeasuredRow;
}

export interface StackedRow {
  measured: MeasuredRow;
  top: number;
}

const bottomOf = (row: StackedRow | undefined): number => (row ? row.top + row.measured.height : 0);

/** The rows one under another, below `above`. A table gets its headings where it starts on the page. */
function stack(rows: readonly MeasuredRow[], above: StackedRow | undefined, flow: Flow): StackedRow[] {
  const stacked: StackedRow[] = [];
  const add = (measured: MeasuredRow) => {
    const previous = stacked.at(-1) ?? above;
    stacked.push({
      measured,
      top: previous ? bottomOf(previous) + (measured.row.style.spaceBefore ?? 0) : 0,
    });
  };
  for (const measured of rows) {
    const head = (stacked.at(-1) ?? above)?.measured.table !== measured.table && flow.headOf(measured.table);
    if (head) add(head);
    add(measured);
  }
  return stacked;
}

class PageFiller {
  readonly rows: StackedRow[] = [];

  constructor(
    private readonly flow: Flow,
    private readonly height: number,
  ) {}

  /** Fills the page, and gives the start of the next. */
  fill(start: Cursor): Cursor {
    let { index } = start;
    for (let first = start.rest ?? this.flow.at(index); first; first = this.flow.at(index)) {
      const run = this.flow.keptTogether(first, index);
      if (!this.tryToAdd(run)) {
        // Moving rows to the next page only helps if they fit there.
        if (this.fits(stack(run, undefined, this.flow))) return { index };
        const next = this.addOneByOne(run, index);
        if (next) return next;
      }
      index += run.length;
    }
    return { index };
  }

  private fits(rows: readonly StackedRow[]): boolean {
    return bottomOf(rows.at(-1)) <= this.height + TOLERANCE;
  }

  private tryToAdd(rows: readonly MeasuredRow[]): boolean {
    const stacked = stack(rows, this.rows.at(-1), this.flow);
    if (this.fits(stacked)) this.rows.push(...stacked);
    return this.fits(stacked);
  }

  /** For rows that belong together but are taller than a page. Gives where the page ends, if it does. */
  private addOneByOne(run: readonly MeasuredRow[], index: number): Cursor | undefined {
    const above = this.rows.length;
    for (const [offset, row] of run.entries()) {
      if (this.tryToAdd([row])) continue;
      const top = stack([row], this.rows.at(-1), this.flow).at(-1)?.top ?? 0;
      const [head, rest] = splitRow(row, this.height - top);
      if (this.tryToAdd([head]))
        return rest ? { index: index + offset, rest } : { index: index + offset + 1 };
      if (this.rows.length === 0) {
        throw new InputError(
          msg('The column headings leave no room for a row. Shorten them.'),
          row.table.part,
        );
      }
      // Headings with nothing of what they head go to the next page too.
      const hasOnlyHeadings = run.slice(0, offset).every((each) => each.row.keepWithNext);
      if (!hasOnlyHeadings || above === 0) return { index: index + offset };
      this.rows.length = above;
      return { index };
    }
    return undefined;
  }
}

/** What goes on the page that starts at the cursor. It takes one line at least, so pagination ends. */
export function fillPage(flow: Flow, start: Cursor, height: number): { rows: StackedRow[]; next: Cursor } {
  const filler = new PageFiller(flow, height);
  return { next: filler.fill(start), rows: filler.rows };
}
