import PDFDocument from 'pdfkit';
import type { FaceName } from '../layout/fonts.ts';
import type { Page } from '../layout/page.ts';
import type { Pagination } from '../layout/pagination.ts';
import { memoize } from '../values/collections.ts';
import { PdfFont, pdfNumber } from './pdf-font.ts';

const fillColor = memoize((hex: string): string => {
  const channels = [1, 3, 5].map((at) => (Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3));
  return `${channels.join(' ')} rg\n`;
});

function paintBoxes({ rows, rules }: Page): string {
  let [operators, current] = ['', ''];
  const box = (color: string, x: number, y: number, width: number, height: number) => {
    if (color !== current) operators += fillColor((current = color));
    operators += `${pdfNumber(x)} ${pdfNumber(y)} ${pdfNumber(width)} ${pdfNumber(height)} re f\n`;
  };
  for (const { cells, top, height } of rows) {
    for (const { background, x, width } of cells) if (background) box(background, x, top, width, height);
  }
  for (const { color, x, y, width, thickness } of rules) box(color, x, y - thickness / 2, width, thickness);
  return operators;
}

/** Moves are relative, so the same few numbers recur and the page compresses well. */
function paintTexts({ rows }: Page, fontOf: (face: FaceName) => PdfFont): string {
  // pdfkit turns the page upside down to count from the top, so text is turned back.
  let operators = 'BT 1 0 0 -1 0 0 Tm\n';
  const pen = { x: 0, y: 0, face: '', size: 0, color: '' };
  for (const { cells } of rows) {
    for (const { texts } of cells) {
      for (const { text, x, baseline, face, size, color, shaped } of texts) {
        const font = fontOf(face);
        if (face !== pen.face || size !== pen.size) operators += font.select((pen.size = size));
        if (color !== pen.color) operators += fillColor((pen.color = color));
        const right = pdfNumber(x - pen.x);
        const down = pdfNumber(baseline - pen.y);
        operators += `${right} ${-down} Td${shaped ? font.showShaped(text, size) : font.showPlain(text)}`;
        pen.x += right;
        pen.y += down;
        pen.face = face;
      }
    }
  }
  return `${operators}ET\n`;
}

/** Paints every page into the stream, and ends it. */
export function writePdf(pagination: Pagination, stream: NodeJS.WritableStream): void {
  const { title, locale } = pagination.document;
  const info = { Title: title, Creator: 'Tallysheet' };
  // An empty font name keeps pdfkit from loading Helvetica.
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: '',
    lang: locale,
    displayTitle: title !== '',
    info,
  });
  pdf.pipe(stream);
  const fontOf = memoize((face: FaceName) => new PdfFont(pdf, pagination.fonts[face]));
  for (const page of pagination.pages()) {
    pdf.addPage({ size: [page.width, page.height], margin: 0 });
    pdf.addContent(paintBoxes(page) + paintTexts(page, fontOf));
  }
  pdf.end();
}
