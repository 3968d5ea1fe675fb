import { msg, str } from '@lit/localize';
import type { Block } from '../document/model.ts';
import { abridge, type Warn } from '../values/problem.ts';
import { extentOf, lackingIn } from './extent.ts';
import type { Fonts } from './fonts.ts';

function lackingInBlock({ columns, head, rows }: Block, fonts: Fonts): string[] {
  const inSamples = columns.flatMap(({ samples }) =>
    samples.flatMap((sample) => [...extentOf(sample, fonts).lacking]),
  );
  const inBands = [...(head ? [head] : []), ...rows.bands].flatMap(({ cells, style }) =>
    cells.flatMap(({ content }) => {
      const texts =
        typeof content === 'string' ? [content] : content.flatMap(({ runs }) => runs.map(({ text }) => text));
      return lackingIn(texts.join(''), style.text, fonts);
    }),
  );
  return [...inSamples, ...inBands];
}

export function warnOfLackingCharacters(blocks: readonly Block[], fonts: Fonts, warn: Warn): void {
  const lacking = [...new Set(blocks.flatMap((block) => lackingInBlock(block, fonts)))];
  if (lacking.length === 0) return;
  warn({ message: msg(str`The report's font lacks ${abridge(lacking, 10)}. The PDF shows a box for each.`) });
}
