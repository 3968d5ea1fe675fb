import { best, commonest, count, range } from '../../values/collections.ts';
import { checkFieldCount, checkLineCount } from '../limits.ts';
import { linesOf, type Line } from '../model.ts';
import { holdsFigures } from '../rows/heading-row.ts';

/** A stretch of a line, from `start` up to `end`. */
interface Span {
  start: number;
  end: number;
  text: string;
}

const SAMPLED_LINES = 200;
const WORD = /\S+/g;
const PHRASE = /\S+(?: \S+)*/g;
const RULER = /^ *[-=]+( +[-=]+)+ *$/;

function spansOf(line: string, pattern: RegExp): Span[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    text,
  }));
}

/** The stretches that the rows cover when they are laid over each other. */
function overlaid(rows: readonly Span[][]): Span[] {
  const columns: Span[] = [];
  for (const span of rows.flat().toSorted((a, b) => a.start - b.start)) {
    const last = columns.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else columns.push({ ...span });
  }
  return columns;
}

/** Each piece goes to the column that it overlaps most, so an empty cell shifts nothing. */
function place(pieces: readonly Span[], columns: readonly Span[]): string[] {
  const overlap = (a: Span, b: Span) => Math.min(a.end, b.end) - Math.max(a.start, b.start);
  const cells = new Map(columns.map((column): [Span | undefined, string[]] => [column, []]));
  for (const piece of pieces) cells.get(best(columns, (column) => overlap(piece, column)))?.push(piece.text);
  return Array.from(cells.values(), (texts) => texts.join(' '));
}

const hasGap = (line: string): boolean => line.trim().includes('  ');

/** Whether the line fills every column and stays out of the space between them. */
function fits(line: string, columns: readonly Span[]): boolean {
  return columns.every(
    ({ start, end }) => line.slice(start, end).trim() !== '' && line.charAt(end).trim() === '',
  );
}

/** Under `===== ====`, one space is enough between columns. */
function splitByRuler(written: readonly string[], at: number): string[][] {
  const columns = spansOf(written[at] ?? '', WORD);
  checkFieldCount(columns.length);
  const crossesColumns = (line: string) => columns.some(({ end }) => /^\S{3}/.test(line.slice(end - 1)));
  const isProse = (line: string, index: number) => index < at - 1 || (!hasGap(line) && crossesColumns(line));
  return written.map((line, index) =>
    isProse(line, index) ? [line.trim()] : place(spansOf(line, WORD), columns),
  );
}

/**
 * The columns of a table that has only one space between some: blank from top to bottom there, and with
 * a heading and values on either side.
 */
function narrowColumns([heading = '', ...rows]: readonly string[]): Span[] {
  const [words, values] = [spansOf(heading, WORD), rows.flatMap((row) => spansOf(row, WORD))];
  if (/\d\d/.test(heading)) return [];
  const columns: Span[] = [];
  for (const stretch of overlaid([words, values])) {
    const isInside = ({ start }: Span) => start >= stretch.start && start < stretch.end;
    const last = columns.at(-1);
    const standsAlone =
      words.some(isInside) && (values.some(isInside) || stretch.start > (last?.end ?? 0) + 1);
    if (last && !standsAlone) last.end = stretch.end;
    else columns.push(stretch);
  }
  return columns;
}

function splitByGaps(written: readonly string[]): string[][] | undefined {
  const sample = written.slice(0, SAMPLED_LINES).map((line) => spansOf(line, PHRASE));
  const split = sample.filter(({ length }) => length > 1);
  if (split.length < 2 || split.length < count(sample, ({ length }) => length === 1)) return undefined;
  const width = commonest(split.map(({ length }) => length)) ?? 0;
  const columns = overlaid(split.filter(({ length }) => length >= width));
  checkFieldCount(columns.length);
  const narrow = narrowColumns(written.slice(0, SAMPLED_LINES).filter(hasGap));
  if (narrow.length > columns.length)
    return written.map((line) =>
      hasGap(line) || fits(line, narrow) ? place(spansOf(line, WORD), narrow) : [line.trim()],
    );
  return written.map((line) => {
    const phrases = spansOf(line, PHRASE);
    const isLinedUp = columns.length >= width && phrases.length > 1;
    return isLinedUp ? place(phrases, columns) : phrases.map(({ text }) => text);
  });
}

/** Columns that a timing system lined up with spaces. Undefined if the text has none. */
export function splitAligned(text: string): Line[] | undefined {
  const written = text.replaceAll('\u00a0', ' ').split(/\r*\n|\r/);
  checkLineCount(count(written, (line) => line.trim() !== ''));
  const ruler = written.slice(0, SAMPLED_LINES).findIndex((line) => RULER.test(line));
  const rows = ruler < 0 ? splitByGaps(written) : splitByRuler(written, ruler);
  return rows && linesOf(rows);
}

/** Whether single spaces part the cells: each line has as many words, with figures in the same place. */
export function isSpaceSeparated(text: string): boolean {
  const lines = text
    .slice(0, 50_000)
    .trim()
    .split(/[\r\n]+/, SAMPLED_LINES);
  const [heading = [], ...rows] = lines.map((line) => line.trim().split(' '));
  const isEven =
    heading.length > 1 && rows.length > 1 && rows.every(({ length }) => length === heading.length);
  return isEven && range(heading.length).some((column) => holdsFigures(rows, column));
}
