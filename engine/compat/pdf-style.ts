import names from 'color-name';
import { toHex } from '../document/color.ts';
import type { Rule, TextStyle } from '../document/model.ts';
import { quote } from '../values/problem.ts';
import type { PdfStyle } from './pdf-document.ts';

const NAMED = new Map(Object.entries(names));

export function colorOf(written: string): string {
  const text = written.trim().toLowerCase();
  const named = NAMED.get(text);
  if (named) return toHex(named);
  const [, digits] = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text) ?? [];
  if (!digits) throw new Error(`${quote(written)} is no colour. Use a CSS name or hex.`);
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** A later style overrides an earlier one in the keys that it sets. */
export function cascade(...styles: readonly (PdfStyle | undefined)[]): PdfStyle {
  return Object.fromEntries(
    styles.flatMap((style) => Object.entries(style ?? {})).filter(([, value]) => value !== undefined),
  );
}

export function textStyleOf(style: PdfStyle): TextStyle {
  const {
    fontFace = 'Helvetica',
    boldFace = 'Helvetica-Bold',
    fontSize = 7,
    lineGap = 4.5,
    color = 'black',
  } = style;
  const face = style.bold ? boldFace : fontFace;
  if (!(fontSize > 0)) throw new Error(`The font size must be above 0, not ${fontSize}.`);
  return {
    font: /^times/i.test(face) ? 'times' : /^courier/i.test(face) ? 'courier' : 'helvetica',
    bold: /bold/i.test(face),
    italic: /italic|oblique/i.test(face),
    underline: style.underline,
    size: fontSize,
    lineGap,
    color: colorOf(color),
  };
}

export const ruleOf = ({ gridColor = 'black' }: PdfStyle): Rule => ({
  thickness: 0.5,
  color: colorOf(gridColor),
});
