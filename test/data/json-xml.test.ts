import { describe, expect, test } from 'vitest';
import { read, readAfterChoosing } from './support.ts';

const [REDS, BLUES] = [
  { team: 'Reds', points: 3 },
  { team: 'Blues', points: 1 },
];
const RECORDS = [REDS, BLUES];
const ROWS = [
  ['Reds', 3],
  ['Blues', 1],
];
const json = JSON.stringify;

describe('JSON', () => {
  test.each([
    ['a list of records', json(RECORDS)],
    ['a list in wrappers', json({ status: 'ok', result: { page: 1, data: RECORDS } })],
    [
      'a database’s export',
      json([
        { type: 'header', version: '5.2.1' },
        { type: 'table', name: 'teams', database: 'club', data: RECORDS },
      ]),
    ],
    ['rows under headings', json([['team', 'points'], ...ROWS])],
    ['rows beside headings', json({ columns: ['team', 'points'], data: ROWS })],
    ['columns', json({ team: ['Reds', 'Blues'], points: [3, 1] })],
    ['columns keyed by row', json({ team: { 0: 'Reds', 1: 'Blues' }, points: { 0: 3, 1: 1 } })],
    ['lines with a comment', `${json(REDS)}\r\n// second half\r\n${json(BLUES)}\r\n`],
    ['indented records in a row', `${json(REDS, null, 2)}\n${json(BLUES, null, 2)}\n`],
    ['comments and a last comma', `// teams\n[${json(REDS)}, ${json(BLUES)},]`],
    ['a chat’s fences', `\`\`\`json\n${json(RECORDS)}\n\`\`\``],
  ])('%s gives the records, without a note', async (_, text) => {
    expect(await read(text)).toMatchObject({ records: RECORDS, messages: [] });
  });

  test('records that are keyed by name keep the key', async () => {
    expect((await read(json({ Reds: { points: 3 }, Blues: { points: 1 } }))).rows).toEqual(ROWS);
  });

  test('records take over the fields of their parents, which are not offered as a table', async () => {
    const rounds = [
      { round: 'First', games: RECORDS },
      { round: 'Final', games: [REDS] },
    ];
    const { rows, messages } = await read(json({ rounds }));
    expect(rows.map(([round]) => round)).toEqual(['First', 'First', 'Final']);
    expect(messages).toEqual([]);
  });

  test('parents with results of their own are offered', async () => {
    const games = [
      { round: 1, goals: 2 },
      { round: 2, goals: 0 },
    ];
    const text = json({ teams: RECORDS.map((team) => ({ ...team, games })) });
    expect((await readAfterChoosing(text, 'Read "teams"')).records).toMatchObject(RECORDS);
  });

  test('of several lists the fullest is read, and another can be chosen', async () => {
    const text = json({ referees: [{ name: 'Ada' }], teams: RECORDS });
    expect((await read(text)).records).toEqual(RECORDS);
    expect((await readAfterChoosing(text, 'Read "referees"')).rows).toEqual([['Ada']]);
    await expect(read(text, { sheet: 'games' })).rejects.toThrow('It has "referees", "teams".');
  });

  test('keys stay in order, and __proto__ is a name like any other', async () => {
    const { names, rows } = await read('[{"__proto__": "a", "2": 1, "1": 2, "constructor": {"name": "b"}}]');
    expect(names).toEqual(['__proto__', '2', '1', 'constructor.name']);
    expect(rows).toEqual([['a', 1, 2, 'b']]);
  });

  test('a long identifier keeps every digit, and NaN is an empty cell', async () => {
    const { rows } = await read('[{"id": 12345678901234567890, "name": "a, NaN", "points": NaN}]');
    expect(rows).toEqual([['12345678901234567890', 'a, NaN', null]]);
  });

  test('a last record that is the total of the others is left out, unless it is kept', async () => {
    const text = json([...RECORDS, { team: 'Total', points: 4 }]);
    expect((await read(text)).records).toEqual(RECORDS);
    expect((await readAfterChoosing(text, 'Keep as data')).rows).toHaveLength(3);
    expect((await read(json([...RECORDS, { team: 'Total', points: 2 }]))).rows).toHaveLength(3);
  });

  test.each([
    ['[{"a": 1},\n{"a" 2}]', 'line 2'],
    ['[{"a": 1},\n{"a": 2', 'cut short'],
    ['{"data": []}', 'no records'],
  ])('%j is refused with the cause', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });

  test('a CSV file may open with a bracket', async () => {
    expect((await read('[Team],[Points]\nReds,3\nBlues,1')).rows).toEqual(ROWS);
  });
});

describe('XML', () => {
  const teams = (write: (team: string, points: number) => string) =>
    RECORDS.map(({ team, points }) => write(team, points)).join('\n');

  test.each([
    ['attributes', teams((team, points) => `<row team="${team}" points="${points}"/>`)],
    [
      'elements',
      teams((team, points) => `<row><team><![CDATA[${team}]]></team><points>${points}</points></row>`),
    ],
    ['namespaces', teams((team, points) => `<c:row xmlns:c="club" c:team="${team}" c:points="${points}"/>`)],
    [
      'named fields',
      teams(
        (team, points) =>
          `<row><field name="team">${team}</field><field name="points">${points}</field></row>`,
      ),
    ],
    [
      'rows of cells',
      `<row><c>team</c><c>points</c></row>${teams((team, points) => `<row><c>${team}</c><c>${points}</c></row>`)}`,
    ],
  ])('a file with %s gives the records', async (_, rows) => {
    expect(await read(`<?xml version="1.0"?>\n<teams>${rows}</teams>`)).toMatchObject({
      records: RECORDS,
      messages: [],
    });
  });

  test('a class with one runner is read like a class with several', async () => {
    const runner = '<runner name="Ada" time="1:02:35"/>';
    const { rows } = await read(
      `<r><class id="A">${runner}${runner}</class><class id="B">${runner}</class></r>`,
    );
    expect(rows.map(([id]) => id)).toEqual(['A', 'A', 'B']);
  });

  test('the spaces that Office hides in names come back', async () => {
    const row = '<row><First_x0020_name>Ada</First_x0020_name></row>';
    expect((await read(`<dataroot>${row}${row}</dataroot>`)).names).toEqual(['First name']);
  });

  test.each([
    ['<r>\n<row><a>1</row></r>', 'line 2: <a> is not closed'],
    ['<r><row a="1"/><row a="2"/>', 'cut short'],
    ['<!DOCTYPE r [<!ENTITY a "Reds">]><r><row a="&a;"/></r>', 'does not expand'],
  ])('%j is refused with the cause', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});
