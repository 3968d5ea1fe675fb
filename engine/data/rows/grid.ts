import { msg, str } from '@lit/localize';
import type { Reading } from '../../definition/reading.ts';
import { maxOf, range } from '../../values/collections.ts';
import { InputError } from '../../values/problem.ts';
import { uniqueName } from '../../values/spelling.ts';
import { checkFieldCount, checkTableSize } from '../limits.ts';
import { filledCount, isBlank, numbersOf, remark, wordingOf } from '../model.ts';
import type { Grid, GridColumn, Line, Note, Row } from '../model.ts';
import { keptWhole, withoutExtras, withoutRepeats } from './extras.ts';
import type { Head } from './header.ts';
import { fieldNames, headingsOf, headNotes, headOf } from './headings.ts';
import { findSections, type Sections } from './sections.ts';

export interface FoundGrid extends Grid {
  /** For each column, its position in the file's rows. */
  positions: number[];
}

const extentOf = (row: Row): number => row.findLastIndex((cell) => !isBlank(cell)) + 1;

function longRowNotes(records: readonly Line[], { length }: Row): Note[] {
  const long = records.filter(({ cells }) => length > 0 && cells.length > length && extentOf(cells) > length);
  const message = msg(
    str`There are more cells than headings in row ${numbersOf(long)}. Check that the cells are in the right columns.`,
  );
  return long.length > 0 ? [remark(message)] : [];
}

/** A column with neither a heading nor a value is left out. */
export function gridUnder(headings: Row, records: readonly Line[]): FoundGrid {
  const width = maxOf(records, ({ cells }) => extentOf(cells), extentOf(headings));
  checkFieldCount(maxOf(records.slice(0, 200), ({ cells }) => filledCount(cells)));
  const positions = range(width).filter(
    (at) => !isBlank(headings[at]) || records.some(({ cells }) => !isBlank(cells[at])),
  );
  checkTableSize(records.length, positions.length);
  const columns = fieldNames(positions.map((at) => headings[at])).map((name, index): GridColumn => {
    const at = positions[index] ?? 0;
    return { name, cells: records.map(({ cells }) => cells[at] ?? null) };
  });
  const rowNumbers = records.map(({ number }) => number);
  return { columns, positions, rowNumbers, notes: longRowNotes(records, headings) };
}

function recordsIn(body: readonly Line[], head: Head, keepTotals = false): Sections {
  const once = withoutRepeats(body, head.headings);
  const trimmed = withoutExtras(once.lines);
  const sections = findSections(trimmed.lines, head, once.repeatsAt);
  if (!keepTotals) return { ...sections, notes: [...once.notes, ...trimmed.notes, ...sections.notes] };
  const whole = keptWhole(once.lines, sections.records);
  return { records: whole.lines, notes: [...once.notes, ...whole.notes] };
}

/** Finds the table in a sheet of rows: past its titles, under its headings and without its totals. */
export function gridFromLines(lines: readonly Line[], reading: Reading): FoundGrid {
  if (lines.length === 0) throw new InputError(msg('The file holds no data.'));
  checkFieldCount(maxOf(lines.slice(0, 200), ({ cells }) => filledCount(cells)));
  const head = headOf(lines, reading.headerRow);
  const body = lines.slice(head.titles.length + head.headings.length);
  const { records, labels, notes } = recordsIn(body, head, reading.keepTotals);
  const grid = gridUnder(headingsOf(head), records);
  const taken = grid.columns.map(({ name }) => name);
  return {
    ...grid,
    columns: labels ? [...grid.columns, { name: uniqueName('Section', taken), cells: labels }] : grid.columns,
    title: head.titles[0] && wordingOf(head.titles[0]),
    notes: [...headNotes(head, body), ...notes, ...grid.notes],
  };
}
