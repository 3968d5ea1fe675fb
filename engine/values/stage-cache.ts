import type { Problem, Warn } from './problem.ts';

/** Remembers what a stage made of an input, so that an edit redoes only what it touches. */
export function stageCache<Result>(capacity: number) {
  const byInput = new WeakMap<object, Map<string, { result: Result; warnings: Problem[] }>>();

  /** `settings` must hold all that `compute` depends on, apart from the immutable `input`. */
  return (input: object, settings: unknown, compute: (warn: Warn) => Result, warn?: Warn): Result => {
    const entries = byInput.get(input) ?? new Map<string, { result: Result; warnings: Problem[] }>();
    byInput.set(input, entries);
    const key = JSON.stringify(settings);
    const warnings: Problem[] = [];
    const entry = entries.get(key) ?? { warnings, result: compute((problem) => warnings.push(problem)) };

    // A map keeps the order of insertion, so its first key is the one used longest ago.
    entries.delete(key);
    entries.set(key, entry);
    if (entries.size > capacity) entries.delete(entries.keys().next().value ?? key);
    entry.warnings.forEach((problem) => warn?.(problem));
    return entry.result;
  };
}

const serials = new WeakMap<object, number>();
let nextSerial = 0;

/** Lets settings depend on a second immutable input. */
export function serialOf(input: object): number {
  const serial = serials.get(input) ?? nextSerial++;
  serials.set(input, serial);
  return serial;
}
