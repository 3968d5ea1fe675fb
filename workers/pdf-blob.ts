import blobStream from 'blob-stream';
import type { Pagination } from '../engine/layout/pagination.ts';
import { writePdf } from '../engine/output/pdf.ts';

export function pdfBlob(pagination: Pagination, onProgress: (fraction: number) => void): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const stream = blobStream();
    stream.on('finish', () => resolve(stream.toBlob('application/pdf')));
    writePdf(pagination, stream, { created: new Date(), onProgress }).catch(reject);
  });
}
