import { msg, str } from '@lit/localize';
import Papa from 'papaparse';
import { commonest } from '../../values/collections.ts';
import { abridge, InputError } from '../../values/problem.ts';
import { checkRowCount } from '../limits.ts';
import { isBlank, type Grid, type Note, type ReadContext, type Sheet } from '../model.ts';
import { gridFromLines, type Line } from '../rows.ts';
import { guessSeparator } from './separator.ts';

/** Stands in for the separator of a file with one column. */
const NO_SEPARATOR = '\u001f';
/** Titles, headings and totals, which do not count toward the limit on rows. */
const SPARE_LINES = 200;
const LINES_PER_PROGRESS = 20_000;

function newlineOf(text: string): '\n' | '\r' {
  const unquoted = text.slice(0, 50_000).replace(/"[^"]*"/g, '');
  return (unquoted.match(/\r(?!\r?\n)/g)?.length ?? 0) > (unquoted.match(/\n/g)?.length ?? 0) ? '\r' : '\n';
}

/** Undoes the two ways in which exports keep a spreadsheet from calculating a cell: ="007" and '=1+1. */
function unguard(cell: string): string {
  const first = cell.charAt(0);
  return first === '=' || first === "'" ? cell.replace(/^="(.*)"$|^'(?='*[-=+@\t\r])/, '$1') : cell;
}

function quoteError(code: string, row: number): InputError {
  return new InputError(
    code === 'MissingQuotes'
      ? msg(str`A quote in row ${row} is never closed. The file may be cut short.`)
      : msg(
          str`A cell in row ${row} goes on after its closing quote. Remove the quotes, or write them double inside a quoted cell.`,
        ),
  );
}

/** The rows that are not empty, with every cell as it is written. */
export function splitLines(text: string, separator: string, onProgress?: ReadContext['onProgress']): Line[] {
  const lines: Line[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: newlineOf(text),
    step({ data, errors: [error], meta }) {
      number++;
      if (error) throw quoteError(error.code, number);
      // Lines are split at LF, so that a file may mix its line ends.
      const cells = data.map((cell, index) =>
        unguard(index === data.length - 1 ? cell.replace(/\r+$/, '') : cell),
      );
      if (!cells.every(isBlank)) lines.push({ number, cells });
      if (number % LINES_PER_PROGRESS === 0) onProgress?.(meta.cursor / text.length);
      checkRowCount(lines.length - SPARE_LINES);
    },
  });
  return lines;
}

/** Columns that a timing system lined up with spaces. */
function splitAligned(lines: readonly Line[]): readonly Line[] {
  const split = lines.map(({ number, cells }) => ({ number, cells: String(cells[0]).trim().split(/ {2,}/) }));
  const usual = commonest(split.map(({ cells }) => cells.length)) ?? 1;
  return usual > 1 && lines.length > 1
    ? split.filter(({ cells }) => !/^[-= ]+$/.test(cells.join('')))
    : lines;
}

function shortRowNotes(lines: readonly Line[], { rowNumbers }: Grid, text: string): Note[] {
  const usual = commonest(lines.slice(0, 1000).map(({ cells }) => cells.length)) ?? 0;
  const kept = new Set(lines.some(({ cells }) => cells.length < usual) ? rowNumbers : []);
  const short = lines.filter(({ cells, number }) => cells.length < usual && kept.has(number));
  if (short.length === 0) return [];
  const rows = abridge(short.map(({ number }) => number));
  const message =
    short.length === 1 && short[0] === lines.at(-1) && !/[\r\n]$/.test(text)
      ? msg(str`The last row (${rows}) stops halfway. The file may be cut short.`)
      : msg(str`There are fewer cells than usual in row ${rows}. The last ones are left empty.`);
  return [{ message, alternatives: [] }];
}

/** In a file with a space after each separator, a quote after that space still opens a cell. */
function closeUpQuotes(text: string, separator: string): string {
  const isSpaced =
    /[,;]/.test(separator) &&
    text.slice(0, 5000).includes(`${separator} "`) &&
    !new RegExp(`${separator}"[^"${separator}\r\n]`).test(text.slice(0, 5000));
  return isSpaced && /^[^\r\n]*[,;] /.test(text)
    ? text.replace(new RegExp(`${separator} +"(?![",;\r\n])`, 'g'), `${separator}"`)
    : text;
}

export function readCsv(content: string, { reading, onProgress }: ReadContext): Sheet[] {
  const [hint = '', declared] = /^"?sep=(.)"?[ \t;,]*(?=[\r\n])/i.exec(content) ?? [];
  const text = content.slice(hint.length);
  const separator = reading.separator ?? declared ?? guessSeparator(text, newlineOf(text));
  const lines = separator
    ? splitLines(closeUpQuotes(text, separator), separator, onProgress)
    : splitAligned(splitLines(text, NO_SEPARATOR, onProgress));
  const toGrid = (): Grid => {
    const grid = gridFromLines(lines, reading);
    const decimalMark = separator === ';' ? ',' : separator === ',' ? '.' : undefined;
    return { ...grid, decimalMark, notes: [...grid.notes, ...shortRowNotes(lines, grid, text)] };
  };
  return [{ name: '', likelihood: 1, toGrid }];
}
