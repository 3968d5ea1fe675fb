// Which part of the design is where on a page.

import type { Box, Page, PlacedCell, PlacedRow } from '../../engine/layout/page.ts';
import { contains } from '../../engine/values/spelling.ts';

export interface Region extends Box {
  part: string;
  cell: PlacedCell;
  row: PlacedRow;
}

export const regionsOf = ({ rows }: Page): Region[] =>
  rows.flatMap((row) =>
    row.cells.map((cell) => ({
      part: cell.part ?? '',
      x: cell.x,
      y: row.top,
      width: cell.width,
      height: row.height,
      cell,
      row,
    })),
  );

export const regionAt = (page: Page, x: number, y: number): Region | undefined =>
  regionsOf(page).find(
    (each) =>
      each.part !== '' && x >= each.x && x < each.x + each.width && y >= each.y && y < each.y + each.height,
  );

/** The columns' own headings, which are the last row of a table's head. */
export function headingsOn(page: Page): Region[] {
  const own = page.rows.filter(
    ({ role }, index) => role === 'headings' && page.rows[index + 1]?.role !== 'headings',
  );
  return regionsOf({ ...page, rows: own }).filter(({ part }) => /^sections\.\d+\.columns\.\d+$/.test(part));
}

export const holdsText = ({ cell }: Region, sought: string): boolean =>
  contains(cell.texts.map(({ text }) => text).join(' '), sought);

/** As SVG path data. */
export const outlineOf = (boxes: readonly Box[]): string =>
  boxes.map(({ x, y, width, height }) => `M${x},${y}h${width}v${height}h${-width}z`).join('');

/** A box on the page as CSS, so that it follows the zoom. */
export const placedOn = (page: Page, { x, y, width, height }: Box): Record<string, string> => ({
  left: `${(100 * x) / page.width}%`,
  top: `${(100 * y) / page.height}%`,
  width: `${(100 * width) / page.width}%`,
  height: `${(100 * height) / page.height}%`,
});
