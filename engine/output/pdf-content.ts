// A page as PDF operators. They are written in one piece, which is far faster than a call for each.

import type { FilledBox, PlacedText } from '../layout/page.ts';
import { memoize } from '../values/collections.ts';
import { pdfNumber, type PdfFont } from './pdf-font.ts';

const fillColor = memoize((hex: string): string => {
  const channels = [1, 3, 5].map((at) => (Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3));
  return `${channels.join(' ')} rg\n`;
});

export function paintBoxes(boxes: readonly FilledBox[]): string {
  let [operators, current] = ['', ''];
  for (const { color, x, y, width, height } of boxes) {
    if (color !== current) operators += fillColor((current = color));
    operators += `${pdfNumber(x)} ${pdfNumber(y)} ${pdfNumber(width)} ${pdfNumber(height)} re f\n`;
  }
  return operators;
}

/** Writes one text object. Moves are relative, so the same few numbers recur and the page compresses well. */
export class Pen {
  // pdfkit turns the page upside down to count from the top, so text is turned back.
  private operators = 'BT 1 0 0 -1 0 0 Tm\n';
  private x = 0;
  private y = 0;
  private face = '';
  private size = 0;
  private color = '';

  constructor(private readonly fontOf: (face: string) => PdfFont) {}

  /** `mark` opens marked content around the texts, where the PDF is tagged. */
  write(texts: readonly PlacedText[], mark = ''): void {
    this.operators += mark;
    for (const text of texts) this.show(text);
    if (mark !== '') this.operators += 'EMC\n';
  }

  finish(): string {
    return `${this.operators}ET\n`;
  }

  private show({ text, x, baseline, face, size, color, shaped, isRightToLeft }: PlacedText): void {
    const font = this.fontOf(face);
    if (face !== this.face || size !== this.size) this.operators += font.select((this.size = size));
    if (color !== this.color) this.operators += fillColor((this.color = color));
    const [right, down] = [pdfNumber(x - this.x), pdfNumber(baseline - this.y)];
    this.operators += `${right} ${-down} Td${shaped ? font.showShaped(text, size, isRightToLeft) : font.showPlain(text)}`;
    this.x += right;
    this.y += down;
    this.face = face;
  }
}
