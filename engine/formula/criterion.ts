import { SECONDS_A_DAY } from '../values/calendar.ts';
import { groupBy, memoize } from '../values/collections.ts';
import { identityOf } from '../values/order.ts';
import { isNumber, type Value } from '../values/value.ts';
import { textReader } from './coerce.ts';
import { comparable, comparer, COMPARISONS, namesWholeDay } from './compare.ts';
import { oncePerBand, type Band, type Compiled, type Environment } from './model.ts';
import { hasWildcards, wildcardTest } from './wildcards.ts';

export interface Criterion {
  /** Evaluated in the row that the formula stands in. */
  wanted: Compiled;
  /** The band's rows that meet it. */
  rowsIn(band: Band, wanted: Value): ReadonlySet<number>;
}

const startOfDay = (value: Value): Value =>
  isNumber(value) ? Math.floor(value / SECONDS_A_DAY) * SECONDS_A_DAY : value;

/** Finds rows through an index, because SUMIF([Team], [Team], [Goals]) asks again for every team. */
function rowFinder(tested: Compiled, band: Band, locale: string): (written: Value) => number[] {
  const read = textReader(tested, locale);
  const compare = comparer(tested.type === 'text', locale);
  const byValue = [...groupBy(band.rows, (row) => tested.evaluate({ row, band }))];
  const byIdentity = groupBy(byValue, ([value]) => identityOf(value));
  const equalTo = (value: Value) => byIdentity.get(identityOf(value))?.flatMap(([, rows]) => rows) ?? [];
  const where = (meets: (value: Value) => boolean) =>
    byValue.flatMap(([value, rows]) => (meets(value) ? rows : []));

  return (written) => {
    if (typeof written !== 'string') return equalTo(written);
    const [, symbol = '=', text = ''] = /^(<>|<=|>=|=|<|>)?([^]*)$/.exec(written) ?? [];
    if ((symbol === '=' || symbol === '<>') && hasWildcards(text)) {
      const matches = wildcardTest(text);
      return where((value) => (typeof value === 'string' && matches(value)) === (symbol === '='));
    }
    const wanted = read(text) ?? text;
    const isByDay = tested.type === 'datetime' && namesWholeDay(text);
    if (symbol === '=' && !isByDay) return equalTo(wanted);
    const holds = COMPARISONS.get(symbol);
    return where((value) => holds?.(compare(isByDay ? startOfDay(value) : value, wanted)) ?? false);
  };
}

/** A spreadsheet's criterion: a value to equal, or text such as ">=10", "<>DNF" or "Van *". */
export function compileCriterion(value: Compiled, criterion: Compiled, environment: Environment): Criterion {
  // Text may start with a comparison, so it is only read once that is taken off.
  const [tested, wanted] =
    criterion.type === 'text' ? [value, criterion] : comparable(value, criterion, environment);
  const lookups = oncePerBand((band) => {
    const find = rowFinder(tested, band, environment.locale);
    return memoize((written: Value) => new Set(find(written)));
  });
  return { wanted, rowsIn: (band, written) => lookups(band)(written) };
}
