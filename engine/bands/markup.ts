import { msg, str } from '@lit/localize';
import { Parser } from 'htmlparser2';
import type { Align, Paragraph, Run, TextStyle } from '../document/model.ts';

const INLINE = new Map<string, Partial<TextStyle>>([
  ['span', {}],
  ['b', { bold: true }],
  ['strong', { bold: true }],
  ['i', { italic: true }],
  ['em', { italic: true }],
  ['u', { underline: true }],
  ['small', { size: 7.5 }],
  ['sup', { superscript: true }],
]);

const BLOCKS = new Map<string, Partial<TextStyle>>([
  ['p', {}],
  ['div', {}],
  ['h1', { size: 18, bold: true }],
  ['h2', { size: 14, bold: true }],
  ['h3', { size: 11, bold: true }],
]);

interface Context {
  style: Partial<TextStyle>;
  align?: Align;
}

function alignIn(attribute: string): Align | undefined {
  const value = attribute.toLowerCase().replace(/\s|text-align\s*:|;\s*$/g, '');
  return (['left', 'center', 'right'] as const).find((align) => align === value);
}

function contextOf(
  tag: string,
  attributes: Record<string, string>,
  outer: Context,
  warn: (message: string) => void,
): Context {
  const style = INLINE.get(tag) ?? BLOCKS.get(tag);
  const written = `<${tag}>`;
  if (!style && tag !== 'br') warn(msg(str`The tag ${written} is not supported, so only its text prints.`));
  let { align } = outer;
  for (const [name, value] of Object.entries(attributes)) {
    const given = BLOCKS.has(tag) && (name === 'align' || name === 'style') ? alignIn(value) : undefined;
    if (style && !given) warn(msg(str`${name} on ${written} is not supported and has no effect.`));
    align = given ?? align;
  }
  return { style: { ...outer.style, ...style }, align };
}

const hasText = ({ text }: Run) => /[^ \n]/.test(text);

/** Drops the white space at both ends, which is how the template is laid out and not what it says. */
function trimmed(runs: readonly Run[]): Run[] {
  return runs
    .slice(Math.max(0, runs.findIndex(hasText)), runs.findLastIndex(hasText) + 1)
    .map((run, index, all) => {
      const text = index === 0 ? run.text.replace(/^[ \n]+/, '') : run.text;
      return { ...run, text: index === all.length - 1 ? text.trimEnd() : text };
    });
}

/** Reads the HTML subset. Unlike in HTML, a new line in the text starts a new line on the page. */
export function parseMarkup(html: string, warn: (message: string) => void): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const open: Context[] = [];
  const current = (): Context => open.at(-1) ?? { style: {} };
  let runs: Run[] = [];
  const endParagraph = () => {
    const kept = trimmed(runs);
    if (kept.length > 0) paragraphs.push({ runs: kept, align: current().align });
    runs = [];
  };
  new Parser({
    onopentag(tag, attributes) {
      if (BLOCKS.has(tag)) endParagraph();
      open.push(contextOf(tag, attributes, current(), warn));
      if (tag === 'br') runs.push({ text: '\n' });
    },
    ontext: (text) => runs.push({ text: text.replace(/[ \t]+/g, ' '), style: current().style }),
    onclosetag(tag) {
      if (BLOCKS.has(tag)) endParagraph();
      open.pop();
    },
  }).end(html.replace(/\r\n?/g, '\n').replace(/(<br\s*\/?>) *\n/gi, '$1'));
  endParagraph();
  return paragraphs;
}
