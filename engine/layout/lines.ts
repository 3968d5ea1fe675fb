import { LineBreaker } from 'linebreak';
import type { Align, Paragraph, TextStyle } from '../document/model.ts';
import { maxOf, sumOf } from '../values/collections.ts';
import { faceNameOf, type Fonts } from './fonts.ts';

const LEADING = 1.22;
const SUPERSCRIPT_SCALE = 0.7;
/** Widths are sums of fractions, so text that fits exactly may come out a hair too wide. */
export const TOLERANCE = 0.01;

export interface Fragment {
  text: string;
  style: TextStyle;
  width: number;
}

export interface Line {
  fragments: readonly Fragment[];
  width: number;
  height: number;
  align?: Align;
}

export const printedSize = ({ size, superscript }: TextStyle): number =>
  superscript ? size * SUPERSCRIPT_SCALE : size;
export const textWidth = (text: string, style: TextStyle, fonts: Fonts): number =>
  fonts[faceNameOf(style)].width(text, printedSize(style));

const INVISIBLE = /(?!\n)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
const PLAIN = /^[ -~\xa0-\xac\xae-\u02ff]*$/;

/** Without invisible characters, for which a font would print boxes. Line ends become `\n`. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .replace(/\r\n?|[\v\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(INVISIBLE, '');
}

/** The stretches between the places where a line may break, each with the spaces after it. */
function wordsIn(text: string): string[] {
  const breaker = new LineBreaker(text);
  const words: string[] = [];
  let start = 0;
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    words.push(text.slice(start, next.position));
    start = next.position;
  }
  return words;
}

const lettersIn = (word: string): string[] => word.match(/[^]\p{M}*/gu) ?? [];

/** A paragraph as one text, to be measured and cut at any offsets. */
class StyledText {
  readonly text: string = '';
  private readonly spans: { start: number; end: number; style: TextStyle }[] = [];

  constructor(
    { runs }: Paragraph,
    base: TextStyle,
    private readonly fonts: Fonts,
  ) {
    for (const run of runs) {
      const start = this.text.length;
      this.text += printable(run.text);
      this.spans.push({ start, end: this.text.length, style: { ...base, ...run.style } });
    }
  }

  /** Without the white space at the end, which takes no room on a line. */
  fragments(from: number, to: number): Fragment[] {
    const last = from + this.text.slice(from, to).trimEnd().length;
    return this.spans.flatMap(({ start, end, style }) => {
      const text = this.text.slice(Math.max(from, start), Math.min(last, end));
      return text === '' ? [] : { text, style, width: textWidth(text, style, this.fonts) };
    });
  }

  width(from: number, to: number): number {
    return sumOf(this.fragments(from, to), ({ width }) => width);
  }
}

/** The offsets at which lines end. A word that is wider than a whole line breaks between letters. */
function lineEnds(styled: StyledText, room: number): number[] {
  const ends: number[] = [];
  let [start, end] = [0, 0];
  const breakHere = () => ends.push((start = end));
  for (const word of wordsIn(styled.text)) {
    const isTooWide = styled.width(end, end + word.length) > room + TOLERANCE;
    for (const piece of isTooWide ? lettersIn(word) : [word]) {
      if (end > start && piece.trim() !== '' && styled.width(start, end + piece.length) > room + TOLERANCE)
        breakHere();
      end += piece.length;
    }
    if (word.endsWith('\n')) breakHere();
  }
  return end > start || ends.length === 0 ? [...ends, end] : ends;
}

export function breakParagraph(paragraph: Paragraph, base: TextStyle, room: number, fonts: Fonts): Line[] {
  const styled = new StyledText(paragraph, base, fonts);
  return lineEnds(styled, room).map((end, index, ends) => {
    const fragments = styled.fragments(ends[index - 1] ?? 0, end);
    const size = maxOf(fragments, ({ style }) => style.size) || base.size;
    return {
      fragments,
      width: sumOf(fragments, ({ width }) => width),
      height: size * LEADING,
      align: paragraph.align,
    };
  });
}

/** Nearly every cell is a short text in one style, which needs none of the work above. */
export function breakText(source: string, style: TextStyle, room: number, fonts: Fonts): Line[] {
  const text = printable(source);
  const width = text.includes('\n') ? Infinity : textWidth(text, style, fonts);
  if (width > room + TOLERANCE) return breakParagraph({ runs: [{ text }] }, style, room, fonts);
  return [{ fragments: text === '' ? [] : [{ text, style, width }], width, height: style.size * LEADING }];
}
