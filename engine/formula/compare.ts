import { memoize } from '../values/collections.ts';
import { collatorFor, identityOf } from '../values/order.ts';
import { isMoment, type Value } from '../values/value.ts';
import { constant, convert, mapped, textReader } from './coerce.ts';
import type { Compiled, Environment } from './model.ts';

export const COMPARISONS = new Map<string, (sign: number) => boolean>([
  ['=', (sign) => sign === 0],
  ['<>', (sign) => sign !== 0],
  ['<', (sign) => sign < 0],
  ['<=', (sign) => sign <= 0],
  ['>', (sign) => sign > 0],
  ['>=', (sign) => sign >= 0],
]);

/** Text beside another type is read as that type. What does not read stays text, to match a status. */
export function readLike(formula: Compiled, other: Compiled, environment: Environment): Compiled {
  if (isMoment(formula.type) && other.type === 'date') return convert(formula, 'date', environment);
  if (formula.type !== 'text' || other.type === 'text') return formula;
  const read = textReader(other, environment.locale);
  const reread = (value: Value) => (typeof value === 'string' ? (read(value) ?? value) : value);
  return formula.constant === undefined
    ? mapped(formula, other, reread)
    : constant(reread(formula.constant), other.type);
}

/** Below, at or above zero; NaN where neither is greater, such as an empty cell or DNF beside a number. */
export function comparer(isText: boolean, locale: string): (a: Value, b: Value) => number {
  const identify = memoize(identityOf);
  const collator = collatorFor(locale);
  return (first, second) => {
    const [a, b] = [identify(first), identify(second)];
    if (a === b) return 0;
    if (a === null || b === null) return NaN;
    if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b);
    return isText ? collator.compare(String(first), String(second)) || NaN : NaN;
  };
}

export function comparison(
  holds: (sign: number) => boolean,
  a: Compiled,
  b: Compiled,
  environment: Environment,
): Compiled {
  const [left, right] = [readLike(a, b, environment), readLike(b, a, environment)];
  const compare = comparer(left.type === 'text', environment.locale);
  return {
    type: 'boolean',
    evaluate: (scope) => holds(compare(left.evaluate(scope), right.evaluate(scope))),
  };
}
