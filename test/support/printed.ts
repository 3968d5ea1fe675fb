import { printedRows } from './reports.ts';
import { csv } from './tables.ts';

/** The printed rows of a section over these comma-separated lines, with "|" between the cells. */
export const printed = (text: string, section: object, rest?: object) =>
  printedRows(csv(text), section, rest).map((cells) => cells.join('|'));
