import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Pagination } from '../../engine/layout/pagination.ts';
import { writePdf } from '../../engine/output/pdf.ts';

export function pdfOf(pagination: Pagination): Promise<Uint8Array> {
  const stream = new PassThrough();
  void writePdf(pagination, stream, { created: new Date(0) });
  return buffer(stream);
}

export const openPdf = (bytes: Uint8Array) =>
  getDocument({ data: new Uint8Array(bytes), verbosity: 0, stopAtErrors: true }).promise;

/** Each page's size, its pieces of text with their places from the top left, and its lines of text. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await openPdf(bytes);
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const { items } = await page.getTextContent({ disableNormalization: true });
    const texts = items
      .filter((item) => 'str' in item)
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, transform, width: across }) => ({
        text: str,
        x: transform[4],
        width: across,
        baseline: height - transform[5],
      }));
    pages.push({ width, height, texts, lines: linesOf(texts) });
  }
  await pdf.destroy();
  return pages;
}

function linesOf(texts: { text: string; baseline: number }[]): string[] {
  const lines = new Map<string, string[]>();
  for (const { text, baseline } of texts) {
    lines.set(baseline.toFixed(1), [...(lines.get(baseline.toFixed(1)) ?? []), text]);
  }
  return [...lines.values()].map((pieces) => pieces.join(' '));
}
