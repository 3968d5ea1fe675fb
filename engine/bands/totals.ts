import { msg, str } from '@lit/localize';
import type { Cell, Row, RowStyle } from '../document/model.ts';
import { CAPTION } from '../document/theme.ts';
import { compileField } from '../formula/compile.ts';
import { aggregateOf } from '../formula/functions/totals.ts';
import { Guard } from '../formula/guard.ts';
import type { Band, Environment } from '../formula/model.ts';
import { accepts, type AggregateName } from '../values/aggregate.ts';
import { formatter } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import { InputError, quote, within } from '../values/problem.ts';
import { describeType } from '../values/type-names.ts';
import type { ReportColumn } from './columns.ts';

interface Total {
  kind: AggregateName;
  print(band: Band): string;
  report(): void;
}

function compileTotal(
  { settings, field, format, place }: ReportColumn,
  environment: Environment,
): Total | undefined {
  const kind = settings.total;
  if (kind === undefined || kind === 'none') return undefined;
  if (!accepts(kind, field.type) && field.values.some((value) => value !== null)) {
    throw new InputError(
      msg(str`This total needs numbers, and ${quote(field.name)} holds ${describeType(field.type)}.`),
    );
  }
  const total = aggregateOf(kind, { ...compileField(field), format }, environment);
  const print = formatter(total.type, total.format ?? {}, environment.locale);
  const guard = new Guard(place, environment);
  return {
    kind,
    print: (band) => print(guard.evaluate(total, { row: band.rows[0] ?? 0, band })),
    report: () => guard.report(),
  };
}

/** Makes the rows of totals under a table's groups and at its end. */
export class Totals {
  /** For each column, the totals printed so far, which it must have room for. */
  readonly texts: string[][];
  private readonly totals: (Total | undefined)[];
  private readonly kinds: AggregateName[];

  constructor(
    columns: readonly ReportColumn[],
    private readonly environment: Environment,
  ) {
    this.totals = columns.map((column) => within(column.place, () => compileTotal(column, environment)));
    this.kinds = [...new Set(this.totals.flatMap((total) => total?.kind ?? []))];
    this.texts = columns.map(() => []);
  }

  /** `subject` is the name of the group, or nothing for the whole table. */
  rows(band: Band, style: RowStyle, subject: string): Row[] {
    if (this.kinds.length === 0) return [];
    const { totals } = labelsFor(this.environment.locale);
    const label = `${totals[this.commonKind()]} ${subject}`.trim();
    const cells = this.totals.map((total, column) => this.cell(total, column, band));
    const row = { role: 'total', style, keepWithPrevious: true } as const;

    // The label spans the first stretch of columns that have no total.
    const start = this.totals.indexOf(undefined);
    if (start < 0) {
      const labelRow = { ...row, cells: [{ content: label, span: cells.length, align: 'left' as const }] };
      return [labelRow, { ...row, style: { text: style.text, padding: 0 }, cells }];
    }
    const end = this.totals.findIndex((total, column) => total && column > start);
    const span = (end < 0 ? cells.length : end) - start;
    return [{ ...row, cells: cells.toSpliced(start, span, { content: label, span, align: 'left' }) }];
  }

  report(): void {
    for (const total of this.totals) total?.report();
  }

  private commonKind(): AggregateName {
    return this.kinds.length === 1 && this.kinds[0] ? this.kinds[0] : 'sum';
  }

  private cell(total: Total | undefined, column: number, band: Band): Cell {
    if (!total) return { content: '' };
    const text = total.print(band);
    this.texts[column]?.push(text);
    if (total.kind === this.commonKind() || text === '') return { content: text };
    const caption = labelsFor(this.environment.locale).totals[total.kind];
    return { content: [{ runs: [{ text }] }, { runs: [{ text: caption, style: CAPTION }] }] };
  }
}
