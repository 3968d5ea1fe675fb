import { promisify } from 'node:util';
import { constants, deflate } from 'node:zlib';
import type { Deflate } from '../engine/output/pdf-deflate.ts';

const onAnotherThread = promisify(deflate);

/** Finishing in the first call lets that thread do it all, while this one paints the next pages. */
export const nativeDeflate: Deflate = (bytes) =>
  onAnotherThread(bytes, { memLevel: 5, windowBits: 13, flush: constants.Z_FINISH });
