import { msg, str } from '@lit/localize';
import { formatOf } from '../values/default-format.ts';
import { InputError, quote } from '../values/problem.ts';
import { closest, didYouMean } from '../values/spelling.ts';
import { getField, type Field } from '../values/table.ts';
import type { Value } from '../values/value.ts';
import { constant } from './coerce.ts';
import { FUNCTIONS } from './functions/index.ts';
import type { Arguments, Compiled, Environment, FormulaFunction } from './model.ts';
import { OPERATORS } from './operators.ts';
import { parseFormula, type Expression } from './parse.ts';
import { fieldReference, FormulaError } from './tokens.ts';

export function compileField(field: Field, formats?: Environment['formats']): Compiled {
  const { type, values } = field;
  return { type, format: formats?.get(field) ?? formatOf(field), evaluate: ({ row }) => values[row] ?? null };
}

function fitsSignature(args: readonly Compiled[], { signature }: FormulaFunction): args is Arguments {
  const names = signature
    .replace(/^.*\(|\)$/g, '')
    .split(', ')
    .filter(Boolean);
  const required = names.filter((name) => !/^[[…]/.test(name)).length;
  return args.length >= required && (args.length <= names.length || names.includes('…'));
}

function compileCall(name: string, args: Compiled[], environment: Environment): Compiled {
  const operator = OPERATORS.get(name);
  const [a, b] = args;
  if (operator && a && b) return operator(a, b, environment);
  const known = FUNCTIONS.get(name) ?? environment.functions?.get(name);
  if (!known) {
    throw new InputError(msg(str`There is no function ${name}.`) + didYouMean(name, [...FUNCTIONS.keys()]));
  }
  if (!fitsSignature(args, known)) throw new InputError(msg(str`${name} is written as ${known.signature}.`));
  return known.compile(args, environment);
}

function explainWord(word: string, { table }: Environment): string {
  if (FUNCTIONS.has(word.toUpperCase()))
    return msg(str`${word} is a function, so brackets must follow it: ${word}(…).`);
  const field = closest(
    word,
    table.fields.map(({ name }) => name),
  );
  return field === undefined
    ? msg(str`${quote(word)} is unknown. Put a field's name in [square brackets] and text in "quotes".`)
    : msg(str`A field's name goes in square brackets. Did you mean ${fieldReference(field)}?`);
}

export function compile(expression: Expression, environment: Environment): Compiled {
  try {
    if (expression.kind === 'literal') return compileLiteral(expression.value);
    if (expression.kind === 'field')
      return compileField(getField(environment.table, expression.name), environment.formats);
    if (expression.kind === 'word') throw new InputError(explainWord(expression.name, environment));
    const args = expression.args.map((argument) => compile(argument, environment));
    return compileCall(expression.name, args, environment);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FormulaError || expression.start < 0) throw error;
    throw new FormulaError(error.message, expression.start);
  }
}

function compileLiteral(value: Value): Compiled {
  if (value === Infinity) throw new InputError(msg('This number is too large.'));
  return constant(value);
}

/** Turns a formula into closures. Nothing is ever run as JavaScript, and no name reaches an object's keys. */
export function compileFormula(source: string, environment: Environment): Compiled {
  return compile(parseFormula(source), environment);
}
