import { readFonts } from '../../bin/fonts.ts';
import type { Page, PlacedRow } from '../../engine/layout/page.ts';
import { Pagination } from '../../engine/layout/pagination.ts';
import { reportOf } from './reports.ts';

export const FONTS = await readFonts();

export function layOut(...args: Parameters<typeof reportOf>) {
  const { warnings, ...document } = reportOf(...args);
  const pagination = new Pagination(document, FONTS, (problem) => warnings.push(problem));
  return { pagination, pages: [...pagination.pages()], warnings };
}

/** A space stands between the lines of a cell, so a broken word shows. */
export const cellTexts = ({ cells }: PlacedRow) =>
  cells.map(({ texts }) => texts.map(({ text }) => text).join(' '));

export const textsOn = ({ rows }: Page) => rows.flatMap(({ cells }) => cells.flatMap(({ texts }) => texts));
