import { msg, str } from '@lit/localize';
import { maxOf, range, tally } from '../../values/collections.ts';
import { InputError, quote } from '../../values/problem.ts';
import { uniqueName } from '../../values/spelling.ts';
import { numbersOf, textOf, wordingOf } from '../model.ts';
import type { Alternative, Cell, Line, Note } from '../model.ts';
import { findHead, type Head } from './header.ts';

const tidy = (cell: Cell | undefined) => textOf(cell).replace(/\s+/g, ' ').trim().normalize('NFC');

/** Names for fields: tidied, never empty and all different. */
export function fieldNames(headings: readonly (Cell | undefined)[]): string[] {
  const written = headings.map(tidy);
  const names: string[] = [];
  for (const [index, heading] of written.entries()) {
    const isFirstUse = heading !== '' && written.indexOf(heading) === index;
    names.push(isFirstUse ? heading : uniqueName(heading || `Column ${index + 1}`, [...written, ...names]));
  }
  return names;
}

/** One heading for each column. In two rows, the upper tells repeated ones apart: "Home W", "Away W". */
export function headingsOf({ headings }: Head): string[] {
  const [lower = [], upper = []] = headings.map(({ cells }) => cells.map(tidy)).toReversed();
  const uses = tally(lower);
  let span = '';
  return range(maxOf(headings, ({ cells }) => cells.length)).map((column) => {
    const [above = '', own = ''] = [upper[column], lower[column]];
    span = above || span;
    if (own === '') return above;
    return uses.get(own) === 1 ? own : `${span} ${own}`.trim();
  });
}

/** The head as it is found, unless the user named the row with the headings: 0 for none. */
export function headOf(lines: readonly Line[], headerRow: number | undefined): Head {
  if (headerRow === undefined) return findHead(lines);
  if (headerRow === 0) return { ...findHead(lines), headings: [] };
  const start = lines.findIndex(({ number }) => number >= headerRow);
  if (start < 0) {
    throw new InputError(
      msg(str`The headings are set to be in row ${headerRow}, but the file ends before it.`),
    );
  }
  return { titles: lines.slice(0, start), headings: lines.slice(start, start + 1), isUnsure: true };
}

export function useAsHeadings({ number }: Line): Alternative {
  return { label: msg(str`Use row ${number} as headings`), file: { headerRow: number } };
}

function titleNotes({ titles }: Head, next: readonly Line[]): Note[] {
  if (!titles[0]) return [];
  const wording = quote(wordingOf(titles[0]));
  const message =
    titles.length === 1
      ? msg(str`The title row above the table is skipped: ${wording}.`)
      : msg(str`The title rows above the table are skipped (rows ${numbersOf(titles)}): ${wording}.`);
  return [{ message, alternatives: [...titles.slice(-3), ...next].map(useAsHeadings) }];
}

function headingNotes({ headings, isUnsure }: Head, next: readonly Line[]): Note[] {
  const [first, second] = headings;
  const alternatives = next.map(useAsHeadings);
  if (!first)
    return [{ message: msg('No header row was found, so the columns are numbered.'), alternatives }];
  if (second) {
    const message = msg(str`Rows ${first.number} and ${second.number} together are taken as the headings.`);
    return [{ message, alternatives: headings.map(useAsHeadings) }];
  }
  const none = { label: msg('There are no headings'), file: { headerRow: 0 } };
  const message = msg(str`Row ${first.number} is taken as the header row.`);
  return isUnsure ? [{ message, alternatives: [none, ...alternatives] }] : [];
}

export function headNotes(head: Head, body: readonly Line[]): Note[] {
  const next = body.slice(0, 1);
  return [...titleNotes(head, next), ...headingNotes(head, next)];
}
