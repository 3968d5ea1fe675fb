import { parseDefinition } from '../definition/file.ts';
import type { Definition } from '../definition/schema.ts';
import { DEFAULT_LOCALE } from '../values/labels.ts';
import { decode } from './decode.ts';

/** Reads a design in whatever encoding an editor saved it. */
export function readDefinition(bytes: Uint8Array): Definition {
  return parseDefinition(decode(bytes, DEFAULT_LOCALE, undefined).text.replace(/^\ufeff+/, ''));
}
