import type { Paper } from '../document/model.ts';
import type { StackedRow } from './fill-page.ts';
import { faceNameOf, needsShaping } from './fonts.ts';
import { printedSize, type Line } from './lines.ts';
import { heightOf, type MeasuredCell, type MeasuredRow } from './measure-row.ts';
import type { Page, PlacedCell, PlacedRule, PlacedText } from './page.ts';

// As shares of the line's height, or of the font's size.
const BASELINE = 0.77;
const SUPERSCRIPT_RISE = 0.3;
const UNDERLINE_DROP = 0.13;
const UNDERLINE_THICKNESS = 0.055;
const SHARE_OF_SLACK_BEFORE = { left: 0, center: 0.5, right: 1 };

function placeLine(line: Line, left: number, top: number, texts: PlacedText[], rules: PlacedRule[]): void {
  let x = left;
  for (const { text, style, width } of line.fragments) {
    const { color } = style;
    const size = printedSize(style);
    const baseline = top + line.height * BASELINE - (style.superscript ? style.size * SUPERSCRIPT_RISE : 0);
    texts.push({ text, x, baseline, face: faceNameOf(style), size, color, shaped: needsShaping(text, size) });
    if (style.underline)
      rules.push({
        x,
        y: baseline + size * UNDERLINE_DROP,
        width,
        thickness: size * UNDERLINE_THICKNESS,
        color,
      });
    x += width;
  }
}

function placeCell(
  { cell, first, last, lines }: MeasuredCell,
  { row, height }: MeasuredRow,
  left: number,
  top: number,
  rules: PlacedRule[],
): PlacedCell {
  const width = last.x + last.outerWidth - first.x;
  const room = width - first.padLeft - last.padRight;
  const texts: PlacedText[] = [];
  let y = top + (row.style.alignBottom ? height - row.style.padding - heightOf(lines) : row.style.padding);
  for (const line of lines) {
    const indent = (room - line.width) * SHARE_OF_SLACK_BEFORE[line.align ?? cell.align ?? first.align];
    placeLine(line, left + first.x + first.padLeft + indent, y, texts, rules);
    y += line.height;
  }
  return { x: left + first.x, width, texts, background: cell.background, part: row.part ?? first.part };
}

export function composePage(
  number: number,
  stacked: readonly StackedRow[],
  { width, height, margin }: Paper,
): Page {
  const rules: PlacedRule[] = [];
  const rows = stacked.map(({ measured, top: offset }) => {
    const { row, table, cells } = measured;
    const top = margin + offset;
    const { ruleAbove, ruleBelow } = row.style;
    if (ruleAbove) rules.push({ x: margin, y: top, width: table.width, ...ruleAbove });
    if (ruleBelow) rules.push({ x: margin, y: top + measured.height, width: table.width, ...ruleBelow });
    return {
      role: row.role,
      top,
      height: measured.height,
      cells: cells.map((cell) => placeCell(cell, measured, margin, top, rules)),
    };
  });
  return { number, width, height, rows, rules };
}
