import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { range } from '../../engine/values/collections.ts';
import { folderWith, tallysheet } from '../support/command.ts';
import { readPdf } from '../support/pdf.ts';
import { designOf } from '../support/reports.ts';
import { shared } from './shared.ts';

const AGAIN = '(continued)';

async function render(folder, data, design) {
  expect(tallysheet(folder, 'render', data, '--report', design, '--out', 'out.pdf').status).toBe(0);
  return readPdf(readFileSync(join(folder, 'out.pdf')));
}

test('the reference report has every international match once, and the right totals', async () => {
  const data = shared('football/international-results.csv');
  const pages = await render(folderWith(), data, shared('reference-report.json'));

  // Cells are painted one by one, so a wrapped name stays in one piece when white space is dropped.
  const squeezed = (texts) => texts.join('').replace(/[\s\u00ad]/g, '');
  const aboveFoot = ({ texts }) => texts.filter(({ baseline }) => baseline < texts.at(-1).baseline - 1);
  const belowHeadings = (texts) => texts.slice(texts.findIndex(({ text }) => text === 'A') + 1);
  // A tournament that goes on from the page before starts with its heading again.
  const withoutRepeat = (texts) => texts.slice(texts.findIndex(({ text }) => text.endsWith(AGAIN)) + 1);
  const pieces = pages
    .flatMap((page) => withoutRepeat(belowHeadings(aboveFoot(page))))
    .map(({ text }) => text);
  const printed = squeezed(pieces)
    .split(/(?=\d\d\/\d\d\/\d{4})/)
    .slice(1);
  const matches = Papa.parse(readFileSync(data, 'utf8'), { header: true, skipEmptyLines: true }).data;
  const expected: string[] = matches.map(({ date, home_team, away_team, city, home_score, away_score }) =>
    squeezed([date.split('-').toReversed().join('/'), home_team, away_team, city, home_score, away_score]),
  );

  // The last match of a tournament is followed by its total and the next heading.
  const withoutTail = (text) => text.replace(/(?<=\d)Total.*/, '');
  expect(printed).toHaveLength(49_520);
  expect(printed.map(withoutTail).toSorted()).toEqual(expected.toSorted());
  expect(pages.at(-1).lines.at(-2)).toBe('Total 87,017 58,553');
});

test('a season grouped by round has 380 matches in 38 groups, in natural order', async () => {
  const scores = ['score.ft.1', 'score.ft.2'].map((field) => ({ field, total: 'sum' }));
  const columns = [{ field: 'date' }, { field: 'team1' }, { field: 'team2' }, ...scores];
  const folder = folderWith({
    'rounds.json': JSON.stringify(designOf({ groups: [{ field: 'round' }], columns })),
  });
  const pages = await render(folder, shared('football/en.1-2015-16.json'), 'rounds.json');
  const lines = pages.flatMap((page) => page.lines);

  expect(lines.filter((line) => line.startsWith('Matchday') && !line.endsWith(AGAIN))).toEqual(
    range(38).map((round) => `Matchday ${round + 1}`),
  );
  const matches = lines.filter((line) => /^\d\d\/\d\d\/\d{4} /.test(line));
  expect([matches.length, new Set(matches).size]).toEqual([380, 380]);
  expect(lines.at(-2)).toBe('Total 567 459');
});
