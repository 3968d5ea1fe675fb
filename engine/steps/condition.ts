import { msg } from '@lit/localize';
import type { Condition, Test } from '../definition/parts.ts';
import { memoize } from '../values/collections.ts';
import { InputError } from '../values/problem.ts';
import { contains, startsWith } from '../values/spelling.ts';
import { getField } from '../values/table.ts';
import { isEmpty, isNumber } from '../values/value.ts';
import { constant, convert, isTrue, mapped, notA, textReader } from '../formula/coerce.ts';
import { compile, compileField, compileFormula } from '../formula/compile.ts';
import { getChoice } from '../formula/functions/report.ts';
import type { Compiled, Environment } from '../formula/model.ts';
import { call, literal, reference } from '../formula/parse.ts';

const SYMBOLS = { is: '=', 'is-not': '<>', above: '>', 'at-least': '>=', below: '<', 'at-most': '<=' };

function textTest(test: 'contains' | 'starts-with', text: Compiled, value: string): Compiled {
  const holds = test === 'contains' ? contains : startsWith;
  return mapped(
    text,
    { type: 'boolean' },
    memoize((each) => holds(String(each ?? ''), value)),
  );
}

function pickedTest(name: string, test: Test, value: string, environment: Environment): Compiled | undefined {
  const field = compileField(getField(environment.table, name));
  if (test === 'is-empty' || test === 'is-not-empty') {
    return mapped(field, { type: 'boolean' }, (each) => isEmpty(each) === (test === 'is-empty'));
  }
  if (value.trim() === '') return undefined;
  if (test === 'contains' || test === 'starts-with')
    return textTest(test, convert(field, 'text', environment), value);

  // "Is" may look for a status such as DNF, but nothing is above or below one.
  const needsOrder = test !== 'is' && test !== 'is-not' && field.type !== 'text' && field.type !== 'boolean';
  if (needsOrder && !isNumber(textReader(field, environment.locale)(value)))
    throw new InputError(notA(value, field.type));
  return compile(call(SYMBOLS[test], [reference(name), literal(value)]), environment);
}

/** Yields true or false. Until it has a value to compare with, it yields `unset` for every row. */
export function compileCondition(condition: Condition, unset: boolean, environment: Environment): Compiled {
  const { formula, field, test = 'is', value = '', parameter } = condition;
  if (formula !== undefined) {
    const result = convert(compileFormula(formula, environment), 'boolean', environment);
    return mapped(result, result, isTrue);
  }
  if (field === undefined) throw new InputError(msg('Choose a field, or write a formula.'));
  const wanted = parameter === undefined ? value : getChoice(environment.choices, parameter).value;
  return pickedTest(field, test, wanted, environment) ?? constant(unset);
}
