import { describe, expect, test } from 'vitest';
import { read, readAfterChoosing } from './support.ts';

const TABLE = 'Team,Played,Points\nReds,3,7\nBlues,3,4\nGreens,2,1';
const ROWS = [
  ['Reds', 3, 7],
  ['Blues', 3, 4],
  ['Greens', 2, 1],
];

describe('headings', () => {
  test.each([
    ['a title', 'Winter league\n'],
    ['a title padded with separators', 'Winter league,,\n,,\n'],
    ['a merged title', 'Winter league,Winter league,Winter league\n'],
    ['labels with values', 'Event:,Winter league\nDate:,2026-03-14\n\n'],
    ['comments', '# Winter league\n# Made by hand\n'],
  ])('%s above the headings is skipped with a note', async (_, above) => {
    const { rows, title, messages } = await read(above + TABLE);
    expect(rows).toEqual(ROWS);
    expect(title).toContain('Winter league');
    expect(messages).toEqual([expect.stringContaining('above the table')]);
  });

  test('a file without headings loses no record, and its first row can be made the headings', async () => {
    const text = 'Reds,3,7\nBlues,3,4\nGreens,2,1';
    expect(await read(text)).toMatchObject({ names: ['Column 1', 'Column 2', 'Column 3'], rows: ROWS });
    expect((await readAfterChoosing(text, 'Use row 1')).names).toEqual(['Reds', '3', '7']);
  });

  test('where all is text, the first row is taken with a note and can be given back', async () => {
    const text = 'Ada,Reds\nBo,Blues\nCy,Greens';
    expect((await read(text)).messages).toEqual(['Row 1 is taken as the header row.']);
    expect((await readAfterChoosing(text, 'There are no headings')).rows).toHaveLength(3);
  });

  test.each([
    ['rounds', 'Name,1,2,3,Points'],
    ['years', 'Who,2023,2024,2025,2026'],
    ['dates', 'Who,2026-03-07,2026-03-14,2026-03-21,2026-03-28'],
  ])('%s can be headings', async (_, headings) => {
    expect((await read(`${headings}\nAda,5,3,8,9\nBo,4,4,2,7`)).names).toEqual(headings.split(','));
  });

  test('empty and repeated headings get names of their own', async () => {
    const { names } = await read('Name,,Pts,Pts,Pts 2\nAda,x,1,2,3');
    expect(names).toEqual(['Name', 'Column 2', 'Pts', 'Pts 3', 'Pts 2']);
  });

  test('two rows of headings are joined where the lower repeats itself', async () => {
    const { names, rows } = await read(',Home,,Away,\nTeam,W,L,W,L\nReds,1,2,3,4\nBlues,4,3,2,1');
    expect(names).toEqual(['Team', 'Home W', 'Home L', 'Away W', 'Away L']);
    expect(rows).toHaveLength(2);
  });

  test('a header row beyond the end of the file is refused', async () => {
    await expect(read(TABLE, { headerRow: 9 })).rejects.toThrow('row 9, but the file ends before it');
  });
});

describe('totals', () => {
  test.each([
    'Total,8,12',
    'Totaal:,,12',
    'Gesamt,8,12',
    'Итого,8,12',
    ',8,12',
    'Total of all teams,8,12',
    'Total,8,12\nAverage,2.7,4\nMax,3,7',
  ])('%j at the foot is left out with a note', async (foot) => {
    const { rows, messages } = await read(`${TABLE}\n${foot}`);
    expect(rows).toEqual(ROWS);
    expect(messages).toEqual([expect.stringContaining('total row is left out (row 5')]);
  });

  test.each(['Total FC,3,5', 'Golds,8,12', 'Max,3,7', ',1,1'])('%j at the foot is a record', async (foot) => {
    expect((await read(`${TABLE}\n${foot}`)).rows).toHaveLength(4);
  });

  test('a third place without a name is not the sum of the first and the second', async () => {
    expect((await read('Pos,Team,Points\n1,Reds,6\n2,Blues,3\n3,,2')).rows).toHaveLength(3);
  });

  test('a spreadsheet’s subtotals are left out', async () => {
    const text =
      'Class,Name,Points\nA,Ada,3\nA,Bo,2\nA Total,,5\nB,Cy,4\nB,Di,2\nB Total,,6\nGrand Total,,11';
    expect((await read(text)).rows.map(([, name]) => name)).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  });

  test('a total can be kept, and left out again', async () => {
    const { rows, notes } = await readAfterChoosing(`${TABLE}\nTotal,8,12`, 'Keep as data');
    expect(rows).toHaveLength(4);
    expect(notes[0]?.alternatives).toEqual([{ label: 'Leave out', file: { keepTotals: false } }]);
  });
});

describe('other rows that are no records', () => {
  test.each([
    ['repeated headings', TABLE.replace('Greens', 'Team,Played,Points\nGreens')],
    ['units', TABLE.replace('Reds', ',(games),pts\nReds')],
    ['a remark after an empty row', `${TABLE}\n\nSubject to appeal`],
    ['a database’s row count', `${TABLE}\n(3 rows)`],
    ['a second table', `${TABLE}\n\nPlayer,Goals,Assists\nAda,4,1`],
  ])('%s: left out with a note', async (_, text) => {
    const { rows, messages } = await read(text);
    expect(rows).toEqual(ROWS);
    expect(messages).toHaveLength(1);
  });

  test('a remark where a place belongs is left out, but a name without results is not', async () => {
    expect((await read('Pos,Team,Points\n1,Reds,6\n2,Blues,3\nSource: the club,,')).rows).toHaveLength(2);
    expect((await read(`${TABLE}\nGolds,,`)).rows).toHaveLength(4);
  });

  test.each([
    ['over repeated headings', 'Men\nName,Points\nAda,3\nBo,2\n\nWomen\nName,Points\nCy,4\nDi,1'],
    ['among places', 'Pos,Name\nMen,\n1,Ada\n2,Bo\nWomen,\n1,Cy\n2,Di'],
    ['among names', 'Name,Points\nMen,\nAda,3\nBo,2\nWomen,\nCy,4\nDi,1'],
  ])('subheadings %s become a column', async (_, text) => {
    const { records } = await read(text);
    expect(records.map(({ Name, Section }) => [Name, Section].join())).toEqual([
      'Ada,Men',
      'Bo,Men',
      'Cy,Women',
      'Di,Women',
    ]);
  });

  test('players without results between the others stay records', async () => {
    expect((await read('Name,Points\nAda,\nBo,2\nCy,\nDi,1\nEd,4')).rows).toHaveLength(5);
  });
});
