import type { Field } from '../values/table.ts';
import { CATALOGUE } from './functions/index.ts';
import { call, fieldsIn, parseFormula, type Expression } from './parse.ts';

/** What may stand around a division, and leaves it a ratio. */
const WRAPPERS = new Set([
  '*',
  '/',
  'ROUND',
  'TRUNC',
  'ROUNDUP',
  'ROUNDDOWN',
  'INT',
  'FLOOR',
  'CEILING',
  'IFERROR',
]);

const OVER_BANDS = new Set(
  [...CATALOGUE.totals, ...CATALOGUE.report].map(({ signature }) => signature.replace(/\(.*/, '')),
);

const varies = (expression: Expression) => fieldsIn(expression).length > 0;

/** With one argument, SUM and its like look down the column. With more, they stay in the row. */
function looksAtOtherRows(expression: Expression): boolean {
  if (expression.kind !== 'call') return false;
  const { name, args } = expression;
  const staysInRow = !OVER_BANDS.has(name) || (args.length > 1 && /^(SUM|AVERAGE|MIN|MAX)$/.test(name));
  return !staysInRow || args.some(looksAtOtherRows);
}

function summed(expression: Expression): Expression | undefined {
  if (expression.kind !== 'call') return undefined;
  const { name, args } = expression;
  if (name === '/' && args[1] && varies(args[1])) return call('RATIO', args);
  // IF([Innings] > 0, [Caroms] / [Innings], 0) only guards against the division by zero.
  if (name === 'IF') return guarded(args);
  const [inner, ...others] = args.filter(varies);
  const ratio = WRAPPERS.has(name) && inner && others.length === 0 ? summed(inner) : undefined;
  return (
    ratio &&
    call(
      name,
      args.map((each) => (each === inner ? ratio : each)),
    )
  );
}

function guarded([condition, ...branches]: readonly Expression[]): Expression | undefined {
  const [branch, ...others] = branches.filter(varies);
  if (!condition || !branch || others.length > 0) return undefined;
  return fieldsIn(condition).every((name) => fieldsIn(branch).includes(name)) ? summed(branch) : undefined;
}

/** For a formula that divides by a field: the same with the sums in place of one row's values. */
export function asRatioOfSums(formula: string | undefined): Expression | undefined {
  const expression = formula === undefined ? undefined : parseFormula(formula);
  return expression && !looksAtOtherRows(expression) ? summed(expression) : undefined;
}

/** Whether a field's total follows from how it was made: a ratio, or a summary of other rows. */
export function hasOwnTotal({ summary, formula }: Field): boolean {
  return summary
    ? summary.total !== 'first' && summary.total !== 'last'
    : asRatioOfSums(formula) !== undefined;
}
