// Makes the tables of functions in docs/formulas.md. After a change to the catalogue, run `npx vitest run -u`.

import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../engine/formula/functions/index.ts';

const MARK =
  '<!-- What follows is generated from engine/formula/functions by test/formula/manual.test.ts. -->';
const HEADINGS = {
  totals: 'Totals',
  logic: 'Logic',
  maths: 'Maths',
  text: 'Text',
  dates: 'Dates and times',
  report: 'Rows and groups',
  bands: 'In the templates of a table',
  page: 'In page headers and footers',
};

test('the manual lists the functions as the editor explains them', async () => {
  const [introduction] = readFileSync('docs/formulas.md', 'utf8').split(MARK);
  const tables = Object.entries(CATALOGUE).map(([category, functions]) =>
    [
      `## ${HEADINGS[category]}\n\n| Function | What it gives | Example |\n| - | - | - |`,
      ...functions.map(
        (entry) =>
          `| \`${entry.signature}\` | ${entry.help().replaceAll('*', '\\*')} | \`${entry.example}\` |`,
      ),
    ].join('\n'),
  );
  const manual = await format([introduction + MARK, ...tables].join('\n\n'), { parser: 'markdown' });
  await expect(manual).toMatchFileSnapshot('../../docs/formulas.md');
});
