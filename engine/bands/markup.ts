import { msg, str } from '@lit/localize';
import { Parser } from 'htmlparser2';
import type { Align, TextStyle } from '../document/model.ts';

export interface MarkupRun {
  text: string;
  style?: Partial<TextStyle>;
  href?: string;
  image?: { name: string; height: number };
}

export interface MarkupParagraph {
  runs: MarkupRun[];
  align?: Align;
  isHeading?: boolean;
}

const POINTS_A_PIXEL = 0.75;
const TALLEST_PICTURE = 400;

// Sizes are multiples of the size of the text around.
const INLINE = new Map<string, Partial<TextStyle>>([
  ['span', {}],
  ['a', {}],
  ['b', { bold: true }],
  ['strong', { bold: true }],
  ['i', { italic: true }],
  ['em', { italic: true }],
  ['u', { underline: true }],
  ['small', { size: 0.8 }],
  ['sup', { superscript: true }],
]);

const BLOCKS = new Map<string, Partial<TextStyle>>([
  ['p', {}],
  ['div', {}],
  ['h1', { size: 1.8, bold: true }],
  ['h2', { size: 1.4, bold: true }],
  ['h3', { size: 1.15, bold: true }],
]);

interface Context {
  style: Partial<TextStyle>;
  align?: Align;
  href?: string;
  isHeading?: boolean;
}

function alignIn(attribute: string): Align | undefined {
  const value = attribute.toLowerCase().replace(/\s|text-align\s*:|;\s*$/g, '');
  return (['left', 'center', 'right'] as const).find((align) => align === value);
}

function contextOf(
  tag: string,
  attributes: Record<string, string>,
  outer: Context,
  size: number,
  warn: (message: string) => void,
): Context {
  const style = INLINE.get(tag) ?? BLOCKS.get(tag);
  const written = `<${tag}>`;
  if (!style && tag !== 'br' && tag !== 'img')
    warn(msg(str`The tag ${written} is not supported, so only its text prints.`));
  let { align } = outer;
  for (const [name, value] of Object.entries(attributes)) {
    const given = BLOCKS.has(tag) && (name === 'align' || name === 'style') ? alignIn(value) : undefined;
    if (style && !given && !(tag === 'a' && name === 'href'))
      warn(msg(str`${name} on ${written} is not supported and has no effect.`));
    align = given ?? align;
  }
  const sized = style?.size === undefined ? style : { ...style, size: style.size * size };
  const href = tag === 'a' ? attributes.href : outer.href;
  return {
    style: { ...outer.style, ...sized },
    align,
    href,
    isHeading: outer.isHeading || /^h\d$/.test(tag),
  };
}

const hasText = ({ text, image }: MarkupRun) => image !== undefined || /[^ \n]/.test(text);

/** Drops the white space at both ends, which is how the template is laid out and not what it says. */
function trimmed(runs: readonly MarkupRun[]): MarkupRun[] {
  return runs
    .slice(Math.max(0, runs.findIndex(hasText)), runs.findLastIndex(hasText) + 1)
    .map((run, index, all) => {
      const text = index === 0 ? run.text.replace(/^[ \n]+/, '') : run.text;
      return { ...run, text: index === all.length - 1 ? text.trimEnd() : text };
    });
}

/** Reads the HTML subset. Unlike in HTML, a new line in the text starts a new line on the page. */
export function parseMarkup(html: string, size: number, warn: (message: string) => void): MarkupParagraph[] {
  const paragraphs: MarkupParagraph[] = [];
  const open: Context[] = [];
  const current = (): Context => open.at(-1) ?? { style: {} };
  let runs: MarkupRun[] = [];
  const endParagraph = () => {
    const kept = trimmed(runs);
    if (kept.length > 0)
      paragraphs.push({ runs: kept, align: current().align, isHeading: current().isHeading });
    runs = [];
  };
  new Parser({
    onopentag(tag, attributes) {
      if (BLOCKS.has(tag)) endParagraph();
      open.push(contextOf(tag, attributes, current(), size, warn));
      if (tag === 'br') runs.push({ text: '\n' });
      const height = Math.min(
        TALLEST_PICTURE,
        Math.abs(Number.parseFloat(attributes.height ?? '')) * POINTS_A_PIXEL || size * 1.2,
      );
      if (tag === 'img')
        runs.push({ text: '', href: current().href, image: { name: attributes.src ?? '', height } });
    },
    ontext: (text) =>
      runs.push({ text: text.replace(/[ \t]+/g, ' '), style: current().style, href: current().href }),
    onclosetag(tag) {
      if (BLOCKS.has(tag)) endParagraph();
      open.pop();
    },
  }).end(html.replace(/\r\n?/g, '\n').replace(/(<br\s*\/?>) *\n/gi, '$1'));
  endParagraph();
  return paragraphs;
}
