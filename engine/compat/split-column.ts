import { firstPassing } from '../values/collections.ts';
import type { SplitFunction } from './pdf-document.ts';

const GOES_ON = ' (continued on next page)';
const WENT_BEFORE = '(continued from previous page) ';

const FIRST_REACH = 256;

/** A `splitFn` that breaks between words, and says on both pages that it did. */
export const splitColumn: SplitFunction = (text, measure, availableHeight) => {
  const fits = (part: string) => measure(part).maxHeight <= availableHeight;
  // Only about a page of a long text is ever measured.
  let reach = FIRST_REACH;
  while (reach < text.length && fits(text.slice(0, reach))) reach *= 2;
  if (reach >= text.length && fits(text)) return [text];

  const longestFitting = (ends: readonly number[]) =>
    ends[firstPassing(ends, (end) => !fits(text.slice(0, end) + GOES_ON)) - 1];
  const endsAt = (pattern: RegExp) =>
    Array.from(text.slice(0, reach).matchAll(pattern), ({ index }) => index).filter((end) => end > 0);
  // A text without spaces breaks between letters.
  const wordEnds = endsAt(/(?<=\S)\s/g).filter(
    (end) => !text.startsWith(WENT_BEFORE) || end >= WENT_BEFORE.length,
  );
  const end = longestFitting(wordEnds) ?? longestFitting(endsAt(/\P{M}/gu)) ?? 0;
  return [(text.slice(0, end) + GOES_ON).trimStart(), WENT_BEFORE + text.slice(end).trimStart()];
};
