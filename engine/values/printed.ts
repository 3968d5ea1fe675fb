import { round } from './decimal.ts';
import type { Format } from './format.ts';

/** The number that a reader sees when it is printed in this format. */
export function asPrinted(number: number, { style, decimals, rounding, pattern }: Format): number {
  if (pattern === 'h:mm') return round(number / 60, 0, rounding) * 60;
  if (style === 'half') return round(number * 2, 0, rounding) / 2;
  if (style === 'ordinal') return round(number, 0, rounding);
  if (decimals === undefined) return number;
  return round(number, style === 'percent' ? decimals + 2 : decimals, rounding);
}
