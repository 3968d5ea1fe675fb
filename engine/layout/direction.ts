// The Unicode bidirectional algorithm, for Hebrew and Arabic.

import bidiFactory from 'bidi-js';
import { maxOf, runsOf } from '../values/collections.ts';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

let algorithm: ReturnType<typeof bidiFactory> | undefined;
const bidi = () => (algorithm ??= bidiFactory());

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** For each UTF-16 unit how deeply it is embedded, odd where it runs leftward. Undefined if none does. */
export function levelsOf(text: string): Uint8Array | undefined {
  return hasRightToLeft(text) ? bidi().getEmbeddingLevels(text).levels : undefined;
}

/** In leftward text an opening bracket is drawn as a closing one. */
export const mirrored = (text: string): string =>
  text.replace(/[^\p{L}\p{M}]/gu, (each) => bidi().getMirroredCharacter(each) ?? each);

/** From the order of reading to that on the line. */
export function inVisualOrder<T extends { level: number }>(pieces: readonly T[]): readonly T[] {
  let ordered = pieces;
  for (let depth = maxOf(pieces, ({ level }) => level); depth > 0; depth--) {
    const isDeep = (piece?: T) => (piece?.level ?? 0) >= depth;
    ordered = runsOf(ordered, (a, b) => isDeep(a) === isDeep(b)).flatMap((run) =>
      isDeep(run[0]) ? run.toReversed() : run,
    );
  }
  return ordered;
}
