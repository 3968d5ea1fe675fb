import { msg, str } from '@lit/localize';
import type { Paragraph, Run } from '../document/model.ts';
import { compileFormula } from '../formula/compile.ts';
import { Guard } from '../formula/guard.ts';
import type { Environment, Scope } from '../formula/model.ts';
import { FormulaError, HOLE } from '../formula/tokens.ts';
import { formatter } from '../values/format.ts';
import { lineAt } from '../values/json.ts';
import { InputError, problemAt, within, type Place } from '../values/problem.ts';
import { parseMarkup } from './markup.ts';

// Formulas are taken out before the markup is read and filled in after, so what they yield is never
// markup. Meanwhile each is its number between two characters that Unicode reserves for such use.
const placeholder = (index: number) => `\ufdd0${index}\ufdd1`;
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;

export interface Template<Result> {
  fill(scope: Scope): Result;
  /** Warns of the rows in which a formula failed. Call it once, after the last `fill`. */
  report(): void;
}

function errorAt(source: string, offset: number, reason: string): InputError {
  const character = offset - source.slice(0, offset).lastIndexOf('\n');
  return new InputError(`${reason} ${msg(str`(at line ${lineAt(source, offset)}, character ${character})`)}`);
}

function compileHoles(source: string, place: Place, environment: Environment) {
  const guard = new Guard(place, environment);
  const printers: ((scope: Scope) => string)[] = [];
  const takeOut = (_: string, formula: string | undefined, offset: number) => {
    if (formula === undefined) throw errorAt(source, offset, msg('This {{ has no closing }}.'));
    try {
      const compiled = compileFormula(formula, environment);
      const print = formatter(compiled.type, compiled.format ?? {}, environment.locale);
      return placeholder(printers.push((scope) => print(guard.evaluate(compiled, scope))) - 1);
    } catch (error) {
      throw error instanceof FormulaError ? errorAt(source, offset + 2 + error.offset, error.reason) : error;
    }
  };
  return {
    skeleton: within(place, () => source.replace(HOLE, takeOut)),
    fillIn: (text: string, scope: Scope) =>
      text.replace(PLACEHOLDER, (_, index: string) => printers[Number(index)]?.(scope) ?? ''),
    report: () => guard.report(),
  };
}

/** Plain text with `{{ formulas }}` in it, as a title is. */
export function compileText(source: string, place: Place, environment: Environment): Template<string> {
  const { skeleton, fillIn, report } = compileHoles(source, place, environment);
  return { fill: (scope) => fillIn(skeleton, scope), report };
}

const isBlank = (runs: readonly Run[]) => runs.every(({ text }) => text.trim() === '');

export function compileTemplate(
  source: string,
  place: Place,
  environment: Environment,
): Template<Paragraph[]> {
  const { skeleton, fillIn, report } = compileHoles(source, place, environment);
  const paragraphs = parseMarkup(skeleton, (message) => environment.warn(problemAt(place, message)));
  const fill = (scope: Scope) =>
    paragraphs.flatMap((paragraph) => {
      const runs = paragraph.runs.map(({ text, style }) => ({ text: fillIn(text, scope), style }));
      // A paragraph that was written blank is there for the space. One that came out blank is not.
      return isBlank(runs) && !isBlank(paragraph.runs) ? [] : { ...paragraph, runs };
    });
  return { fill, report };
}

export function fillOnce<Result>(template: Template<Result>, scope: Scope): Result {
  const result = template.fill(scope);
  template.report();
  return result;
}
