import { msg, str } from '@lit/localize';
import type { Shape } from '../values/aggregate.ts';
import { isInCalendar, SECONDS_A_DAY } from '../values/calendar.ts';
import { formatter } from '../values/format.ts';
import { conventionsOf, parseAs } from '../values/parse.ts';
import { InputError, quote } from '../values/problem.ts';
import { describeType } from '../values/type-names.ts';
import { isEmpty, isMoment, NO_ANSWER, type Value, type ValueType } from '../values/value.ts';
import { fail, type Compiled, type Environment, type Scope } from './model.ts';
import { FORMULA_LIMITS } from './parse.ts';

export function constant(value: Value, type?: ValueType): Compiled {
  const ownType = typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'text';
  return { type: type ?? ownType, constant: value, evaluate: () => value };
}

export function mapped(formula: Compiled, shape: Shape, change: (value: Value) => Value): Compiled {
  return { type: shape.type, format: shape.format, evaluate: (scope) => change(formula.evaluate(scope)) };
}

const scaled = (formula: Compiled, type: ValueType, scale: (number: number) => number): Compiled =>
  mapped(formula, { type }, (value) => (typeof value === 'number' ? scale(value) : value));

export const notA = (text: string, type: ValueType): string =>
  msg(str`${quote(text)} is not ${describeType(type)}.`);

/** Reads text as a value of the type. Times are read the way that the values beside it print. */
export function textReader({ type, format }: Shape, locale: string): (text: string) => Value | undefined {
  const conventions = {
    ...conventionsOf(locale),
    clock: format?.pattern === 'h:mm' ? 'hours' : 'minutes',
  } as const;
  return (text) => (text.trim() === '' ? null : parseAs(type, text.trim(), conventions));
}

/** The formula's values as another type, where that has a meaning. */
export function convert(formula: Compiled, type: ValueType, { locale }: Environment): Compiled {
  const from = formula.type;
  if (from === type) return formula;
  if (type === 'text') {
    const print = formatter(from, from === 'number' ? { thousands: false } : (formula.format ?? {}), locale);
    return mapped(formula, { type }, print);
  }
  if (from === 'text') {
    const read = textReader({ type }, locale);
    return mapped(formula, { type }, (value) =>
      isEmpty(value) ? null : (read(String(value)) ?? fail(notA(String(value), type))),
    );
  }
  if (from === 'datetime' && type === 'date')
    return scaled(formula, type, (at) => Math.floor(at / SECONDS_A_DAY));
  if (from === 'date' && type === 'datetime') return scaled(formula, type, (days) => days * SECONDS_A_DAY);
  if (isMoment(from) || isMoment(type)) {
    throw new InputError(msg(str`This needs ${describeType(type)}, not ${describeType(from)}.`));
  }
  if (type === 'boolean') return mapped(formula, { type }, (value) => isTrue(value));
  return mapped(formula, { type }, (value) => (typeof value === 'boolean' ? Number(value) : value));
}

/** As a number or a duration, whichever it is nearer to. */
export function asQuantity(formula: Compiled, environment: Environment): Compiled {
  return formula.type === 'duration' ? formula : convert(formula, 'number', environment);
}

export const isTrue = (value: Value): boolean => value === true || (typeof value === 'number' && value !== 0);

export function asTest(formula: Compiled, environment: Environment): (scope: Scope) => boolean {
  const test = convert(formula, 'boolean', environment);
  return (scope) => isTrue(test.evaluate(scope));
}

/** Keeps NaN, infinity and dates beyond the calendar out of a report. */
export function checkedNumber(number: number, type: ValueType): Value {
  if (!Number.isFinite(number)) return NO_ANSWER;
  if (isMoment(type) && !isInCalendar(type === 'date' ? number : number / SECONDS_A_DAY)) {
    fail(msg('The date is outside the years 1 to 9999.'));
  }
  return type === 'date' ? Math.floor(number) : number + 0;
}

export function checkTextLength(length: number): void {
  if (length > FORMULA_LIMITS.text)
    fail(msg(str`The text is longer than ${FORMULA_LIMITS.text} characters.`));
}

/** Applies a calculation to numbers. The first status among them is the answer; else any empty one is. */
export function calculation(
  shape: Shape,
  args: readonly Compiled[],
  work: (...numbers: number[]) => Value,
): Compiled {
  const evaluate = (scope: Scope): Value => {
    const numbers: number[] = [];
    for (const argument of args) {
      const value = argument.evaluate(scope);
      if (typeof value === 'number') numbers.push(value);
      else if (!isEmpty(value)) return value;
    }
    if (numbers.length < args.length) return null;
    const result = work(...numbers);
    return typeof result === 'number' ? checkedNumber(result, shape.type) : result;
  };
  return { type: shape.type, format: shape.format, evaluate };
}

/** Gives alternatives one type. Text beside numbers becomes a status, so IF(…, [Time], "DNF") is a time. */
export function unify(
  options: readonly Compiled[],
  environment: Environment,
): { shape: Shape; options: Compiled[] } {
  const typed = options.filter(({ type }) => type !== 'text');
  const isFreeText = options.some((option) => option.type === 'text' && option.constant === undefined);
  const lead = typed.find(({ type }) => type !== 'number' && type !== 'boolean') ?? typed[0];
  const type = isFreeText || !lead ? 'text' : lead.type;
  const converted = options.map((option) =>
    option.type === 'text'
      ? mapped(option, { type }, (text) => text || null)
      : convert(option, type, environment),
  );
  const format = typed.every((option) => option.format === lead?.format || option.constant !== undefined)
    ? lead?.format
    : undefined;
  return {
    shape: { type, format: type === 'number' && format ? { ...format, decimals: undefined } : format },
    options: converted,
  };
}
