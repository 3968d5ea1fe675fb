// pdfkit compresses each page with zlib's largest tables, and setting those up takes longer than the work.

import { zlibSync } from 'fflate';
import { joinBytes } from '../values/bytes.ts';

export type Deflate = (bytes: Uint8Array) => Uint8Array;

export const portableDeflate: Deflate = (bytes) => zlibSync(bytes, { level: 3, mem: 1 });

interface Stream {
  compress: boolean;
  data: Record<string, unknown>;
  buffer: Uint8Array[];
  finalize(): void;
}

function compressWith(stream: Stream, deflate: Deflate): void {
  const finalize = stream.finalize.bind(stream);
  stream.compress = false;
  stream.finalize = () => {
    if (stream.buffer.length > 0)
      [stream.buffer, stream.data.Filter] = [[deflate(joinBytes(stream.buffer))], 'FlateDecode'];
    finalize();
  };
}

/** For the two kinds of stream that there are thousands of: a page's content, and a bundle of tags. */
export function useDeflate(pdf: PDFKit.PDFDocument, deflate: Deflate): void {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- pdfkit's types leave its internals out
  const internals = pdf as unknown as { page: { content: Stream }; ref(data?: Stream['data']): Stream };
  const make = internals.ref.bind(pdf);
  internals.ref = (data) => {
    const stream = make(data);
    if (data?.Type === 'ObjStm') compressWith(stream, deflate);
    return stream;
  };
  pdf.on('pageAdded', () => compressWith(internals.page.content, deflate));
}
