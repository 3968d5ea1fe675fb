import { create, type Font, type Glyph } from 'fontkit';
import type { TextStyle } from '../document/model.ts';
import { memoize } from '../values/collections.ts';

export type FaceName = 'regular' | 'bold' | 'italic' | 'boldItalic';

export interface PlacedGlyph {
  id: number;
  /** What it stands for when the text is copied. */
  text: string;
  /** In thousandths of the font's size, as are the offsets. */
  advance: number;
  xOffset: number;
  yOffset: number;
}

const KERNED_FROM_SIZE = 11;
const COMPLEX = /[\p{M}\u0590-\u1cff\u{10000}-\u{10ffff}]/u;
const NO_LIGATURES = { liga: false, clig: false, calt: false };

/** Shaping is slow. Only headings gain from its kerning, and only marks and joining scripts depend on it. */
export const needsShaping = (text: string, size: number): boolean =>
  size >= KERNED_FROM_SIZE || COMPLEX.test(text);

export class Face {
  readonly font: Font;
  private readonly scale: number;
  /** By character code; -1 until it is first needed. */
  private readonly advances = new Float32Array(0x10000).fill(-1);

  constructor(bytes: Uint8Array) {
    const font = create(bytes);
    if (!('layout' in font)) throw new Error('A font collection is no single font.');
    this.font = font;
    this.scale = 1000 / font.unitsPerEm;
  }

  has(character: string): boolean {
    return this.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  glyphOf(code: number): number {
    return this.font.glyphForCodePoint(code).id;
  }

  advanceOf(glyph: number): number {
    return this.font.getGlyph(glyph).advanceWidth * this.scale;
  }

  readonly shape = memoize((text: string): PlacedGlyph[] => {
    const { glyphs, positions } = this.font.layout(text, { ...NO_LIGATURES });
    const meanings = this.meaningsOf(glyphs, text);
    return glyphs.map(({ id }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      const [advance, x, y] = [xAdvance * this.scale, xOffset * this.scale, yOffset * this.scale];
      return { id, text: meanings[index] ?? '', advance, xOffset: x, yOffset: y };
    });
  });

  /** In points. */
  width(text: string, size: number): number {
    let total = 0;
    if (needsShaping(text, size)) {
      for (const { advance } of this.shape(text)) total += advance;
    } else {
      for (let index = 0; index < text.length; index++)
        total += this.characterAdvance(text.charCodeAt(index));
    }
    return (total * size) / 1000;
  }

  /** fontkit keeps the first character that it saw a glyph for, though μ and µ, say, share one. */
  private meaningsOf(glyphs: readonly Glyph[], text: string): string[] {
    let offset = 0;
    return glyphs.map(({ id, codePoints }) => {
      const code = text.codePointAt(offset);
      const meaning = String.fromCodePoint(
        ...(code !== undefined && this.glyphOf(code) === id ? [code] : codePoints),
      );
      offset += meaning.length;
      return meaning;
    });
  }

  private characterAdvance(code: number): number {
    const known = this.advances[code] ?? -1;
    return known >= 0 ? known : (this.advances[code] = this.advanceOf(this.glyphOf(code)));
  }
}

export type Fonts = Record<FaceName, Face>;

export async function loadFonts(read: (face: FaceName) => Promise<Uint8Array>): Promise<Fonts> {
  const load = async (face: FaceName) => new Face(await read(face));
  const [regular, bold, italic, boldItalic] = await Promise.all([
    load('regular'),
    load('bold'),
    load('italic'),
    load('boldItalic'),
  ]);
  return { regular, bold, italic, boldItalic };
}

export function faceNameOf({ bold, italic }: Pick<TextStyle, 'bold' | 'italic'>): FaceName {
  if (bold) return italic ? 'boldItalic' : 'bold';
  return italic ? 'italic' : 'regular';
}
