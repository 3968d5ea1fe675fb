import { msg, str } from '@lit/localize';
import { quote } from '../../values/problem.ts';
import { filledCount, isBlank, numbersOf, textOf, wordingOf } from '../model.ts';
import type { Cell, Line, Note } from '../model.ts';
import { lookOf } from '../types/kinds.ts';
import { keepAsData } from './extras.ts';
import type { Head } from './header.ts';
import { holdsFigures } from './heading-row.ts';

export interface Sections {
  records: readonly Line[];
  /** For each record, the subheading that it stands under. Undefined if the table has none. */
  labels?: Cell[];
  notes: Note[];
}

const CATEGORY = new RegExp(
  `^(${[
    "(wo)?men('?s)?|ladies|boys|girls|mixed|(jun|sen)ior(s|en)?|veteran(s|en)?|masters",
    'heren|dames|jongens|meisjes|herren|damen|männer|frauen|hommes|femmes|[uo]-?\\d\\d?',
    '(\\S+ )?(class|group|division|round|pool|heat|category|klasse|groep|gruppe|r[ou]nde|poule|catégorie)',
  ].join('|')})( |:|$)`,
  'i',
);

/**
 * A lone word is a subheading where a place or a date belongs, or if it names a category.
 * Any other among names is someone without results.
 */
function subheadingsIn(lines: readonly Line[], repeatsAt: ReadonlySet<number>): Line[] {
  const lone = lines
    .slice(0, -1)
    .filter(({ cells }) => (isBlank(cells[0]) || isBlank(cells[1])) && filledCount(cells) === 1);
  if (lone.length === 0) return [];
  const records = lines.slice(0, 200).flatMap(({ cells }) => (filledCount(cells) > 1 ? [cells] : []));
  const first = records[0]?.findIndex((cell) => !isBlank(cell)) ?? 0;
  const opensWithFigures = holdsFigures(records, first);
  const opensWithLoneCell = lone[0] === lines[0] && records.length > lone.length;
  return lone.filter(({ cells, number }) => {
    const column = cells.findIndex((cell) => !isBlank(cell));
    const isOutOfPlace = (opensWithFigures && column <= first) || repeatsAt.has(number + 1);
    const cell = cells[column] ?? null;
    const isCategory = opensWithLoneCell && column <= first && CATEGORY.test(textOf(cell).trim());
    return (isOutOfPlace || isCategory) && lookOf(cell).kind === 'text';
  });
}

/**
 * Turns rows such as "Men" and "Women" between the records into a value for each record.
 * `repeatsAt` has the rows in which the headings come again.
 */
export function findSections(lines: readonly Line[], head: Head, repeatsAt: ReadonlySet<number>): Sections {
  const subheadings = subheadingsIn(lines, repeatsAt);
  if (!subheadings[0]) return { records: lines, notes: [] };
  const isSubheading = new Set(subheadings);
  const title = head.titles.at(-1);
  let label = title && repeatsAt.size > 0 ? wordingOf(title) : null;
  const [records, labels]: [Line[], Cell[]] = [[], []];
  for (const line of lines) {
    if (isSubheading.has(line)) label = wordingOf(line);
    else labels[records.push(line) - 1] = label;
  }
  const example = quote(wordingOf(subheadings[0]));
  const message = msg(
    str`Subheadings such as ${example} (row ${numbersOf(subheadings)}) are put in a column of their own.`,
  );
  return { records, labels, notes: [{ message, alternatives: [keepAsData()] }] };
}
