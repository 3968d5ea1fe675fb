import type { Note } from '../engine/data/model.ts';
import { readGrid } from '../engine/data/read.ts';
import { inferTypes, type TypedTable } from '../engine/data/types/infer.ts';
import type { Reading } from '../engine/definition/reading.ts';
import { isLocale } from '../engine/values/labels.ts';
import { abridge, InputError, quote } from '../engine/values/problem.ts';
import { readWith } from './files.ts';

export interface DataOptions {
  sheet?: string;
  locale?: string;
}

export function readData(
  path: string,
  reading: Reading,
  locale: string,
  timeZone?: string,
): Promise<TypedTable & { title?: string }> {
  if (!isLocale(locale)) throw new InputError(`${quote(locale)} is no language tag such as "en-GB".`);
  return readWith(path, async (bytes) => {
    const grid = await readGrid(bytes, { reading, locale });
    return { ...inferTypes(grid, locale, reading.fields, timeZone), title: grid.title };
  });
}

/** A note with the ways to change what it tells of, since a terminal has no buttons. */
export function describeNote({ message, alternatives }: Note): string {
  if (alternatives.length === 0) return message;
  const hasOtherSheets = alternatives.some((each) => 'file' in each && each.file.sheet !== undefined);
  const choices = abridge(alternatives.map(({ label }) => label));
  return `${message} To change this, use ${hasOtherSheets ? '--sheet or ' : ''}the app's Data tab: ${choices}.`;
}
