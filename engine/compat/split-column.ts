import type { SplitFunction } from './pdf-document.ts';

const GOES_ON = ' (continued on next page)';
const WENT_BEFORE = '(continued from previous page) ';

/** A `splitFn` that breaks between words, and says on both pages that it did. */
export const splitColumn: SplitFunction = (text, measure, availableHeight) => {
  const fits = (part: string) => measure(part).maxHeight <= availableHeight;
  if (fits(text)) return [text];

  const longestFitting = (ends: readonly number[]) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (fits(text.slice(0, ends[middle]) + GOES_ON)) low = middle + 1;
      else high = middle;
    }
    return ends[low - 1];
  };
  const endsAt = (pattern: RegExp) =>
    Array.from(text.matchAll(pattern), ({ index }) => index).filter((end) => end > 0);
  // A text without spaces breaks between letters.
  const wordEnds = endsAt(/(?<=\S)\s/g).filter(
    (end) => !text.startsWith(WENT_BEFORE) || end >= WENT_BEFORE.length,
  );
  const end = longestFitting(wordEnds) ?? longestFitting(endsAt(/\P{M}/gu)) ?? 0;
  return [(text.slice(0, end) + GOES_ON).trimStart(), WENT_BEFORE + text.slice(end).trimStart()];
};
