import type { PdfDocument } from '../engine/compat/pdf-document.ts';
import { reportDocumentOf } from '../engine/compat/pdf-report.ts';
import type { ReportDocument } from '../engine/document/model.ts';

/** What is needed of a writable stream. */
export interface PdfStream {
  write(chunk: Uint8Array): unknown;
  end(): unknown;
  destroy?(error?: Error): unknown;
}

async function write(document: ReportDocument, stream: PdfStream, now: Date): Promise<void> {
  const [{ loadFonts }, { Pagination }, { writePdf }] = await Promise.all([
    import('./fonts.ts'),
    import('../engine/layout/pagination.ts'),
    import('../engine/output/pdf.ts'),
  ]);
  const pagination = new Pagination(document, await loadFonts(document), ({ message }) =>
    console.warn(message),
  );
  await writePdf(pagination, stream, { created: now });
}

/**
 * Writes a PDF to the stream, ends it, and returns it at once. A mistake in the document is thrown here.
 * One that only shows while pages are laid out is an `error` event of the stream.
 */
export function renderPdf<Stream extends PdfStream>(document: PdfDocument, stream: Stream): Stream {
  const now = new Date();
  write(reportDocumentOf(document, now), stream, now).catch((cause: unknown) => {
    const error = cause instanceof Error ? cause : new Error(String(cause));
    // An HTTP response tells nobody why it was destroyed, and a blob-stream may have no way to fail.
    if (!stream.destroy || 'statusCode' in stream) console.error(error);
    stream.destroy?.(error);
  });
  return stream;
}
