import { plainFormatter } from './format.ts';
import { identityOf, ranksOf } from './order.ts';
import type { Field } from './table.ts';
import type { ValueType } from './value.ts';

const MOST_OFFERED = 1000;
const ISO_PATTERNS: Partial<Record<ValueType, string>> = {
  date: 'yyyy-MM-dd',
  datetime: 'yyyy-MM-dd hh:mm:ss',
};

/** A field's different values in order, written so that they read back as the same values. */
export function distinctTexts({ type, values, format }: Field, locale: string): string[] {
  const distinct = [...new Set(values)].filter((value) => identityOf(value) !== null).slice(0, MOST_OFFERED);
  const ranks = ranksOf({ type, values: distinct }, 'ascending', locale);
  const pattern = ISO_PATTERNS[type] ?? format?.pattern;
  const print = plainFormatter(type, { pattern }, type === 'boolean' ? 'en' : locale);
  const texts: string[] = [];
  distinct.forEach((value, index) => (texts[ranks[index] ?? 0] ??= print(value)));
  return texts;
}
