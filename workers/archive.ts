import { unzipSync, zipSync } from 'fflate';
import { checkUnpackedSize } from '../engine/data/limits.ts';

/** Zip files, for backups. */
export const archive = {
  async pack(files: readonly (readonly [name: string, blob: Blob])[]): Promise<Blob> {
    const entries = await Promise.all(
      files.map(async ([name, blob]) => [name, new Uint8Array(await blob.arrayBuffer())] as const),
    );
    return new Blob([zipSync(Object.fromEntries(entries), { level: 3 })], { type: 'application/zip' });
  },

  async unpack(zip: Blob): Promise<Map<string, Blob>> {
    const filter = ({ originalSize }: { originalSize: number }) => {
      checkUnpackedSize(originalSize);
      return true;
    };
    const files = unzipSync(new Uint8Array(await zip.arrayBuffer()), { filter });
    return new Map(Object.entries(files).map(([name, bytes]) => [name, new Blob([bytes])]));
  },
};
