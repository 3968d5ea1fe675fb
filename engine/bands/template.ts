import { msg, str } from '@lit/localize';
import type { Paragraph, Run, TextStyle } from '../document/model.ts';
import { compileFormula } from '../formula/compile.ts';
import { Guard, wholeOf } from '../formula/guard.ts';
import type { Environment, Scope } from '../formula/model.ts';
import { FormulaError, HOLE } from '../formula/tokens.ts';
import { formatter } from '../values/format.ts';
import { lineAt } from '../values/json.ts';
import { InputError, problemAt, quote, within, type Place } from '../values/problem.ts';
import { noSuchPicture } from './assets.ts';
import type { BandContext } from './context.ts';
import { linkTo } from './link.ts';
import { parseMarkup, type MarkupParagraph, type MarkupRun } from './markup.ts';

// Formulas are taken out before the markup is read and filled in after, so what they yield is never
// markup. Meanwhile each is its number between two characters that Unicode reserves for such use.
const placeholder = (index: number) => `\ufdd0${index}\ufdd1`;
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;

const MOST_COMPLAINTS = 5;

export interface Template<Result> {
  fill(this: void, scope: Scope): Result;
  /** Warns of the rows in which a formula failed. Call it once, after the last `fill`. */
  report(this: void): void;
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

const isBlank = (runs: readonly (Run | MarkupRun)[]) =>
  runs.every(
    (run) => run.text.trim() === '' && !('image' in run ? run.image : 'picture' in run && run.picture),
  );

export type FilledParagraph = Paragraph & Pick<MarkupParagraph, 'isHeading'>;

/** Headings and small print in it are sized in relation to `base`. */
export function compileTemplate(
  source: string,
  place: Place,
  context: BandContext,
  base: TextStyle = context.theme.rows.record.text,
): Template<FilledParagraph[]> {
  const { skeleton, fillIn, report } = compileHoles(source, place, context);
  const complaints = new Set<string>();
  const paragraphs = parseMarkup(skeleton, base.size, (message) => complaints.add(message));
  const fillRun = ({ text, style, href, image }: MarkupRun, scope: Scope): Run => {
    const [address, name] = [href && fillIn(href, scope), image && fillIn(image.name, scope)];
    const [link, picture] = [
      address ? linkTo(address) : undefined,
      image && name ? context.pictures(name, image.height) : undefined,
    ];
    if (address && !link)
      complaints.add(msg(str`${quote(address)} is no web or e-mail address, so it is not a link.`));
    if (name && !picture) complaints.add(noSuchPicture(name));
    return {
      text: fillIn(text, scope),
      style: link ? { ...context.theme.link, ...style } : style,
      link,
      picture,
    };
  };
  return {
    fill: (scope) =>
      paragraphs.flatMap((paragraph) => {
        const runs = paragraph.runs.map((run) => fillRun(run, scope));
        // A paragraph that was written blank is there for the space. One that came out blank is not.
        return isBlank(runs) && !isBlank(paragraph.runs) ? [] : { ...paragraph, runs };
      }),
    report() {
      for (const message of [...complaints].slice(0, MOST_COMPLAINTS))
        context.warn(problemAt(place, message));
      report();
    },
  };
}

export function fillOnce<Result>(template: Template<Result>, scope: Scope): Result {
  const result = template.fill(scope);
  template.report();
  return result;
}

/** A title or its like, over the whole table. */
export function fillText(source: string | undefined, place: Place, environment: Environment): string {
  return source
    ? fillOnce(compileText(source, place, environment), { row: 0, band: wholeOf(environment.table) }).trim()
    : '';
}
