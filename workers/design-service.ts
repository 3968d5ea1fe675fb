import { decode } from '../engine/data/decode.ts';
import { readDefinition } from '../engine/data/definition-file.ts';
import { looksLikeDefinition } from '../engine/definition/file.ts';
import type { Definition } from '../engine/definition/schema.ts';
import { describeFont } from '../engine/layout/load-fonts.ts';
import { DEFAULT_LOCALE } from '../engine/values/labels.ts';

/** Spares decoding a large file of results twice. A larger design can still be imported from the menu. */
const LARGEST_RECOGNISED = 2_000_000;

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

export const designService = {
  async recognises(file: Blob): Promise<boolean> {
    if (file.size > LARGEST_RECOGNISED) return false;
    try {
      return looksLikeDefinition(decode(await bytesOf(file), DEFAULT_LOCALE, undefined).text);
    } catch {
      // It is no text. The readers of data say what it is.
      return false;
    }
  },

  describeFont: async (file: File) => describeFont(file.name, await bytesOf(file)),

  read: async (file: Blob): Promise<Definition> => readDefinition(await bytesOf(file)),
};
