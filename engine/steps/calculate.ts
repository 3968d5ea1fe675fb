import { msg } from '@lit/localize';
import type { StepOf } from '../definition/steps.ts';
import { compileFormula } from '../formula/compile.ts';
import { evaluateRows, wholeOf } from '../formula/guard.ts';
import { InputError } from '../values/problem.ts';
import { withField } from '../values/table.ts';
import type { RunStep } from './model.ts';

export const calculate: RunStep<StepOf<'calculate'>> = ({ name, formula }, context) => {
  if (name.trim() === '') throw new InputError(msg('Give the new field a name.'));
  const { table, place } = context;
  const compiled = compileFormula(formula, context);
  const values = evaluateRows(compiled, [wholeOf(table)], place, context);
  return withField(table, { name, type: compiled.type, format: compiled.format, values, formula });
};
