import { msg, str } from '@lit/localize';
import { mapped } from '../formula/coerce.ts';
import { compile, compileField, compileFormula } from '../formula/compile.ts';
import { aggregateOf } from '../formula/functions/totals.ts';
import { wholeOf } from '../formula/guard.ts';
import { oncePerBand, type Compiled, type Environment } from '../formula/model.ts';
import { call, literal, reference } from '../formula/parse.ts';
import { asRatioOfSums, hasOwnTotal } from '../formula/ratio.ts';
import { accepts, AGGREGATES, type AggregateName } from '../values/aggregate.ts';
import { asPrinted } from '../values/printed.ts';
import { InputError, quote } from '../values/problem.ts';
import type { Summary } from '../values/table.ts';
import { describeType } from '../values/type-names.ts';
import { isNumber, isQuantity, type Value, type ValueType } from '../values/value.ts';
import type { ReportColumn } from './columns.ts';

export interface ColumnTotal extends Compiled {
  /** What the row of totals calls it. */
  kind: AggregateName;
  /** What one row adds, for the totals that are a sum of such parts. */
  addend?: (row: number) => number;
}

function addendOf(
  kind: AggregateName,
  type: ValueType,
  valuesIn: (row: number) => readonly Value[],
): ColumnTotal['addend'] {
  return kind === 'sum' || kind === 'count'
    ? (row) => Number(AGGREGATES[kind].of(valuesIn(row), type))
    : undefined;
}

function aggregateTotal(
  kind: AggregateName,
  { settings, field, format }: ReportColumn,
  environment: Environment,
): ColumnTotal {
  if (!accepts(kind, field.type) && field.values.some((value) => value !== null)) {
    throw new InputError(
      msg(str`This total needs numbers, and ${quote(field.name)} holds ${describeType(field.type)}.`),
    );
  }
  const { marks } = field;
  const values = marks
    ? field.values.map((value, row) => (marks[row] === 'discarded' ? null : value))
    : field.values;
  const exact = { ...compileField(marks ? { ...field, values } : field), format };
  const isRounded = settings.totalAsPrinted && isQuantity(field.type);
  const source = isRounded
    ? mapped(exact, exact, (value) => (isNumber(value) ? asPrinted(value, format) : value))
    : exact;
  const band = wholeOf(environment.table);
  const addend = addendOf(kind, field.type, (row) => [source.evaluate({ row, band })]);
  return { ...aggregateOf(kind, source, environment), kind, addend };
}

function summaryTotal({ total, type, parts }: Summary, { field, format }: ReportColumn): ColumnTotal {
  const totalIn = oncePerBand((band) =>
    AGGREGATES[total].of(
      band.rows.flatMap((row) => parts[row] ?? []),
      type,
    ),
  );
  const kind = total === 'count' ? 'sum' : total;
  const addend = addendOf(total, type, (row) => parts[row] ?? []);
  return { kind, addend, type: field.type, format, evaluate: ({ band }) => totalIn(band) };
}

/** A ratio of the column's own kind prints as the column does, so their decimals line up. */
function ownTotal(compiled: Compiled, { field, format }: ReportColumn, isLikeColumn: boolean): ColumnTotal {
  const fitsColumn = isLikeColumn && compiled.type === field.type;
  const own =
    compiled.type === field.type ? { ...format, decimals: undefined, ...compiled.format } : compiled.format;
  return { ...compiled, kind: 'sum', format: fitsColumn ? format : own };
}

function automaticTotal(column: ReportColumn, environment: Environment): ColumnTotal | undefined {
  const { summary, formula } = column.field;
  if (summary) return summaryTotal(summary, column);
  const ratio = asRatioOfSums(formula);
  return ratio && ownTotal(compile(ratio, environment), column, true);
}

export function compileTotal(column: ReportColumn, environment: Environment): ColumnTotal | undefined {
  const { total, format } = column.settings;
  if (total === 'none') return undefined;
  if (total === undefined) return hasOwnTotal(column.field) ? automaticTotal(column, environment) : undefined;
  if (typeof total === 'string') return aggregateTotal(total, column, environment);
  // Whole numbers in the column say nothing about the decimals that their ratio needs.
  const isLikeColumn = format?.decimals !== undefined || (column.format.decimals ?? 0) > 0;
  if (total.kind === 'formula')
    return ownTotal(compileFormula(total.formula, environment), column, isLikeColumn);
  const ratio = call('RATIO', [reference(total.of), reference(total.per)]);
  return ownTotal(compile(call('*', [ratio, literal(total.times ?? 1)]), environment), column, isLikeColumn);
}
