import { memoize } from '../values/collections.ts';
import type { FittedTable } from './fit-table.ts';
import type { Fonts } from './fonts.ts';
import { measureRow, type MeasuredRow } from './measure-row.ts';

/** The rows of all tables as one sequence, measured on demand. */
export class Flow {
  readonly length: number = 0;
  private readonly starts: number[] = [];
  /** Where a run of rows ends is found by looking one ahead, so the same row is asked for twice. */
  private latest?: { index: number; row: MeasuredRow | undefined };

  constructor(
    private readonly tables: readonly FittedTable[],
    private readonly fonts: Fonts,
  ) {
    for (const { rows } of tables) {
      this.starts.push(this.length);
      this.length += rows.length;
    }
  }

  readonly headOf = memoize((table: FittedTable) => table.head && measureRow(table.head, table, this.fonts));

  at(index: number): MeasuredRow | undefined {
    if (this.latest?.index === index) return this.latest.row;
    const which = this.starts.findLastIndex((start) => start <= index);
    const table = this.tables[which];
    const row = table?.rows.at(index - (this.starts[which] ?? 0));
    this.latest = { index, row: table && row && measureRow(row, table, this.fonts) };
    return this.latest.row;
  }

  /** `first`, which is the row at the index, and those after it that belong on the same page. */
  keptTogether(first: MeasuredRow, index: number): MeasuredRow[] {
    const rows = [first];
    for (let next = this.at(index + 1); next; next = this.at(index + rows.length)) {
      if (!rows.at(-1)?.row.keepWithNext && !next.row.keepWithPrevious) break;
      rows.push(next);
    }
    return rows;
  }
}
