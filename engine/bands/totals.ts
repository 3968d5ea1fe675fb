import type { Cell, Labels, Row, RowStyle, Sample } from '../document/model.ts';
import { CAPTION, THEME } from '../document/theme.ts';
import { Guard } from '../formula/guard.ts';
import type { Band, Environment } from '../formula/model.ts';
import type { AggregateName } from '../values/aggregate.ts';
import { formatter } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import { within } from '../values/problem.ts';
import type { ReportColumn } from './columns.ts';
import { compileTotal } from './total.ts';

interface Total {
  kind: AggregateName;
  print(band: Band): string;
  report(): void;
}

function printedTotal(column: ReportColumn, environment: Environment): Total | undefined {
  const total = within(column.place, () => compileTotal(column, environment));
  if (!total) return undefined;
  const print = formatter(total.type, total.format ?? {}, environment.locale);
  const guard = new Guard(column.place, environment);
  return {
    kind: total.kind,
    print: (band) => print(guard.evaluate(total, { row: band.rows[0] ?? 0, band })),
    report: () => guard.report(),
  };
}

/** Where the label of a row of totals goes: over the first stretch of columns that have no total. */
function labelStretch(totals: readonly (Total | undefined)[]): { start: number; span: number } | undefined {
  const start = totals.indexOf(undefined);
  const end = totals.findIndex((total, column) => total && column > start);
  return start < 0 ? undefined : { start, span: (end < 0 ? totals.length : end) - start };
}

/** Makes the rows of totals under a table's groups and at its end. */
export class Totals {
  private readonly totals: (Total | undefined)[];
  private readonly stretch: ReturnType<typeof labelStretch>;
  /** The kind that the label names. Other kinds get a caption. */
  private readonly commonKind: AggregateName | undefined;
  private readonly names: Record<AggregateName, string>;
  /** What has been printed so far, which the columns must have room for. */
  private readonly printed: { totals: string[][]; labels: string[] };

  constructor(columns: readonly ReportColumn[], environment: Environment) {
    this.totals = columns.map((column) => printedTotal(column, environment));
    this.stretch = labelStretch(this.totals);
    const kinds = [...new Set(this.totals.flatMap((total) => total?.kind ?? []))];
    this.commonKind = kinds.length > 1 ? 'sum' : kinds[0];
    this.names = labelsFor(environment.locale).totals;
    this.printed = { totals: columns.map(() => []), labels: [] };
  }

  /** `subject` is the name of the group, or nothing for the whole table. */
  rows(band: Band, style: RowStyle, subject: string): Row[] {
    if (!this.commonKind) return [];
    const label = { content: `${this.names[this.commonKind]} ${subject}`.trim(), align: 'left' } as const;
    const cells = this.totals.map((total, column) => this.cell(total, column, band));
    const row = { role: 'total', style, keepWithPrevious: true } as const;
    if (!this.stretch) {
      const labelRow = { ...row, cells: [{ ...label, span: cells.length }] };
      return [labelRow, { ...row, style: { text: style.text, padding: 0 }, cells }];
    }
    const { start, span } = this.stretch;
    this.printed.labels.push(label.content);
    return [{ ...row, cells: cells.toSpliced(start, span, { ...label, span }) }];
  }

  samplesIn(column: number): Sample[] {
    const caption = this.captionOf(this.totals[column]);
    return [
      { texts: this.printed.totals[column] ?? [], style: THEME.total.text },
      { texts: caption ? [caption] : [], style: { ...THEME.total.text, ...CAPTION } },
    ];
  }

  labelsFrom(column: number): Labels | undefined {
    if (this.stretch?.start !== column) return undefined;
    return { texts: this.printed.labels, style: THEME.total.text, span: this.stretch.span };
  }

  report(): void {
    for (const total of this.totals) total?.report();
  }

  private captionOf(total: Total | undefined): string | undefined {
    return total && total.kind !== this.commonKind ? this.names[total.kind] : undefined;
  }

  private cell(total: Total | undefined, column: number, band: Band): Cell {
    const text = total?.print(band) ?? '';
    if (text === '') return { content: '' };
    this.printed.totals[column]?.push(text);
    const caption = this.captionOf(total);
    return {
      content: caption ? [{ runs: [{ text }] }, { runs: [{ text: caption, style: CAPTION }] }] : text,
    };
  }
}
