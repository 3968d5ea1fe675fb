import { sum } from '../values/decimal.ts';
import { parseNumber } from '../values/parse-number.ts';
import { withoutAccents } from '../values/spelling.ts';
import { isNumber } from '../values/value.ts';
import { filledCount, type Row } from './header.ts';
import { isBlank, textOf, type Cell } from './model.ts';
import { lookOf } from './types/kinds.ts';

const WORDS =
  '(grand |sub-?|eind|sous-)?(totals?|totaal|totalen|totaux|totale)( general)?|(gesamt|zwischen)?summe|(ins)?gesamt(ergebnis)?|sum|som|somme|razem|suma|celkem|toplam|итого|всего|συνολο';
const ONLY_THE_WORD = new RegExp(`^(${WORDS}) ?:?$`, 'iu');
const HAS_THE_WORD = new RegExp(`(^| )(${WORDS})( |:|$)`, 'iu');

function numberIn(cell: Cell | undefined, mark: '.' | ','): number | undefined {
  return typeof cell === 'number' ? cell : parseNumber(textOf(cell).trim(), mark)?.value;
}

/** The columns in which the row holds the sum of two or more rows above it. */
function summedColumns(row: Row, above: readonly Row[]): number {
  return row.filter((cell, column) =>
    (['.', ','] as const).some((mark) => {
      const total = numberIn(cell, mark);
      if (!total) return false;
      const parts = above.map((other) => numberIn(other[column], mark)).filter(isNumber);
      return parts.filter(Boolean).length >= 2 && Math.abs(sum(parts) - total) < 0.011;
    }),
  ).length;
}

const labelsOf = (row: Row): string[] =>
  row.filter((cell) => lookOf(cell).kind === 'text').map((cell) => withoutAccents(textOf(cell)).trim());

/** Whether a row says that it is a total. Cheap enough to ask of every row. */
export function isLabelledTotal(row: Row): boolean {
  const first = row.find((cell) => !isBlank(cell));
  if (typeof first !== 'string' || first.length > 20 || !/^\s*[tgsecrzi\P{ASCII}]/iu.test(first))
    return false;
  return (
    ONLY_THE_WORD.test(withoutAccents(first).trim()) && labelsOf(row).length === 1 && filledCount(row) > 1
  );
}

/** A last row is a total if it says so, or if it adds up and does not name anyone: "Total FC" is a team. */
export function isClosingTotal(row: Row, above: readonly Row[]): boolean {
  if (isLabelledTotal(row)) return true;
  const labels = labelsOf(row);
  const isUnnamed =
    labels.length === 0 &&
    above.length > 1 &&
    above.slice(0, 50).every((other) => labelsOf(other).length > 0);
  return (isUnnamed || labels.some((label) => HAS_THE_WORD.test(label))) && summedColumns(row, above) > 0;
}
