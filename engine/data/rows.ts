import { msg, str } from '@lit/localize';
import type { Reading } from '../definition/reading.ts';
import { maxOf, range } from '../values/collections.ts';
import { abridge, InputError, quote } from '../values/problem.ts';
import { uniqueName } from '../values/spelling.ts';
import { isClosingTotal, isLabelledTotal } from './foot.ts';
import { filledCount, findHead, type Head, type Row } from './header.ts';
import { checkFieldCount, checkTableSize } from './limits.ts';
import { isBlank, textOf, type Cell, type Grid, type Note } from './model.ts';
import { lookOf } from './types/kinds.ts';

/** A row that is not empty, with its number in the file. */
export interface Line {
  number: number;
  cells: Row;
}

const extentOf = ({ cells }: Line): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
const numbersOf = (lines: readonly Line[]): string => abridge(lines.map(({ number }) => number));
const wordingOf = ({ cells }: Line): string =>
  cells
    .filter((cell) => !isBlank(cell))
    .map((cell) => textOf(cell).trim())
    .join(' ');

/** Names for fields: tidied, never empty and all different. */
export function fieldNames(headings: readonly (Cell | undefined)[]): string[] {
  const written = headings.map((cell) => textOf(cell).replace(/\s+/g, ' ').trim().normalize('NFC'));
  const names: string[] = [];
  for (const [index, heading] of written.entries()) {
    const isFirstUse = heading !== '' && written.indexOf(heading) === index;
    names.push(isFirstUse ? heading : uniqueName(heading || `Column ${index + 1}`, [...written, ...names]));
  }
  return names;
}

function headOf(lines: readonly Line[], headerRow: number | undefined): Head {
  const guess = findHead(lines.slice(0, 200).map(({ cells }) => cells));
  if (headerRow === undefined) return guess;
  if (headerRow === 0) return { ...guess, hasHeadings: false };
  const start = lines.findIndex(({ number }) => number >= headerRow);
  if (start < 0)
    throw new InputError(
      msg(str`The headings are set to be in row ${headerRow}, but the file ends before it.`),
    );
  return { start, hasHeadings: true, isUnsure: true };
}

function headNotes(lines: readonly Line[], { start, hasHeadings, isUnsure }: Head): Note[] {
  const useRow = ({ number }: Line) => ({
    label: msg(str`Use row ${number} as headings`),
    file: { headerRow: number },
  });
  const titles = lines.slice(0, start);
  const [first, next] = lines.slice(start);
  const notes: Note[] = [];
  if (titles[0]) {
    const message =
      titles.length === 1
        ? msg(str`The title row above the table is skipped: ${quote(wordingOf(titles[0]))}.`)
        : msg(
            str`The title rows above the table are skipped (rows ${numbersOf(titles)}): ${quote(wordingOf(titles[0]))}.`,
          );
    notes.push({ message, alternatives: [...titles.slice(-3), ...(next ? [next] : [])].map(useRow) });
  }
  if (first && !hasHeadings) {
    notes.push({
      message: msg('No header row was found, so the columns are numbered.'),
      alternatives: [useRow(first)],
    });
  } else if (first && isUnsure) {
    const none = { label: msg('There are no headings'), file: { headerRow: 0 } };
    notes.push({
      message: msg(str`Row ${first.number} is taken as the header row.`),
      alternatives: [none, ...(next ? [useRow(next)] : [])],
    });
  }
  return notes;
}

/** Remarks under the table: a lone text in rows that an empty row, or a total, sets apart. */
function footnotesOf(body: readonly Line[]): readonly Line[] {
  const isRemark = ({ cells }: Line) =>
    filledCount(cells) === 1 && cells.some((cell) => lookOf(cell).kind === 'text');
  const last = body.findLastIndex((line) => !isRemark(line));
  const [record, remark] = [body[last], body[last + 1]];
  if (!record || !remark || filledCount(record.cells) < 2) return [];
  const rowSpacing = record.number - (body[last - 1]?.number ?? record.number - 1);
  return remark.number - record.number > rowSpacing || isLabelledTotal(record.cells)
    ? body.slice(last + 1)
    : [];
}

function totalsOf(body: readonly Line[]): Line[] {
  const totals = body.filter(({ cells }) => isLabelledTotal(cells));
  // Where "Total" labels many of the rows, it is a value like any other.
  if (totals.length * 2 > body.length) return [];
  const last = body.at(-1);
  const isUnlabelled =
    last &&
    last !== totals.at(-1) &&
    isClosingTotal(
      last.cells,
      body.slice(0, -1).map(({ cells }) => cells),
    );
  return isUnlabelled ? [...totals, last] : totals;
}

function withoutExtras(
  lines: readonly Line[],
  heading: Line | undefined,
  keepTotals = false,
): { body: Line[]; notes: Note[] } {
  const isRepeat = ({ cells }: Line) =>
    heading !== undefined &&
    cells[0] === heading.cells[0] &&
    filledCount(cells) > 1 &&
    cells.join() === heading.cells.join();
  const repeats = lines.filter(isRepeat);
  const footnotes = footnotesOf(lines);
  const totals = totalsOf(lines.slice(0, lines.length - footnotes.length));
  const alternatives = [
    { label: keepTotals ? msg('Leave out') : msg('Keep as data'), file: { keepTotals: !keepTotals } },
  ];
  const notes: Note[] = [];
  if (repeats.length > 0)
    notes.push({
      message: msg(str`Repeated headings are skipped in row ${numbersOf(repeats)}.`),
      alternatives: [],
    });
  if (keepTotals && totals.length + footnotes.length > 0) {
    notes.push({
      message: msg(str`Totals and remarks are kept as data in row ${numbersOf([...totals, ...footnotes])}.`),
      alternatives,
    });
  }
  if (!keepTotals && totals.length > 0) {
    notes.push({
      message: msg(str`The total row is left out (row ${numbersOf(totals)}), as it would be counted twice.`),
      alternatives,
    });
  }
  if (!keepTotals && footnotes[0]) {
    notes.push({
      message: msg(
        str`The text under the table is left out (row ${numbersOf(footnotes)}): ${quote(wordingOf(footnotes[0]))}.`,
      ),
      alternatives,
    });
  }
  const extras = new Set(keepTotals ? repeats : [...repeats, ...totals, ...footnotes]);
  return { body: lines.filter((line) => !extras.has(line)), notes };
}

function longRowNotes(body: readonly Line[], heading: Line | undefined): Note[] {
  const long = heading
    ? body.filter((line) => line.cells.length > heading.cells.length && extentOf(line) > heading.cells.length)
    : [];
  const message = msg(
    str`There are more cells than headings in row ${numbersOf(long)}. Check that the cells are in the right columns.`,
  );
  return long.length > 0 ? [{ message, alternatives: [] }] : [];
}

export interface FoundGrid extends Grid {
  /** For each column, its position in the file's rows. */
  positions: number[];
}

/** Finds the table in a sheet of rows: past its titles, under its headings and without its totals. */
export function gridFromLines(lines: readonly Line[], reading: Reading): FoundGrid {
  if (lines.length === 0) throw new InputError(msg('The file holds no data.'));
  checkFieldCount(maxOf(lines.slice(0, 200), ({ cells }) => filledCount(cells)));
  const head = headOf(lines, reading.headerRow);
  const heading = head.hasHeadings ? lines[head.start] : undefined;
  const { body, notes } = withoutExtras(
    lines.slice(head.start + (heading ? 1 : 0)),
    heading,
    reading.keepTotals,
  );
  const width = Math.max(heading ? extentOf(heading) : 0, maxOf(body, extentOf));
  const positions = range(width).filter(
    (at) => !isBlank(heading?.cells[at]) || body.some(({ cells }) => !isBlank(cells[at])),
  );
  checkTableSize(body.length, positions.length);
  const names = fieldNames(positions.map((at) => heading?.cells[at]));
  return {
    columns: positions.map((at, index) => ({
      name: names[index] ?? '',
      cells: body.map(({ cells }) => cells[at] ?? null),
    })),
    positions,
    rowNumbers: body.map(({ number }) => number),
    title: lines[0] && head.start > 0 ? wordingOf(lines[0]) : undefined,
    notes: [...headNotes(lines, head), ...notes, ...longRowNotes(body, heading)],
  };
}

export function linesOf(rows: readonly Row[]): Line[] {
  return rows.flatMap((cells, index) => (cells.every(isBlank) ? [] : { number: index + 1, cells }));
}
