import { describe, expect, test } from 'vitest';
import { appendGrid } from '../../engine/data/append.ts';
import { matchFields, renameColumns } from '../../engine/data/match-fields.ts';
import { gridOf, typed } from './support.ts';

async function append(base: string, incoming: string, key: string[] = []) {
  const { grid, ...counts } = appendGrid(await gridOf(base), await gridOf(incoming), key, 'en-GB');
  return { ...typed(grid), ...counts };
}

describe('appending', () => {
  const BASE = 'Team,Points\nReds,3\nBlues,1';

  test('fields match despite case and order, and new ones are added', async () => {
    expect(await append(BASE, 'POINTS,Bonus,team\n2,1,Reds')).toMatchObject({
      names: ['Team', 'Points', 'Bonus'],
      rows: [
        ['Reds', 3, null],
        ['Blues', 1, null],
        ['Reds', 2, 1],
      ],
      added: 1,
      updated: 0,
    });
  });

  test('a key updates its row, where an empty cell leaves what is there', async () => {
    const result = await append(BASE, 'Team,Points\nReds,\nBlues,4\nGolds,0', ['Team']);
    expect(result.rows).toEqual([
      ['Reds', 3],
      ['Blues', 4],
      ['Golds', 0],
    ]);
    expect(result).toMatchObject({ added: 1, updated: 2, overwritten: 1 });
  });

  test('a key that does not tell the rows apart is refused', async () => {
    await expect(append(`${BASE}\nReds,0`, 'Team,Points\nReds,9', ['Team'])).rejects.toThrow(
      'More than one row has "Reds"',
    );
  });

  test('files that write dates and times differently each keep their meaning', async () => {
    const { rows } = await append(
      'Date,Time\n03/04/2026,1.02.85\n14/04/2026,59.20',
      'Date,Time\n03/04/2026,1:02:35\n03/14/2026,0:58:10',
    );
    expect(rows).toEqual([
      ['2026-04-03', 62.85],
      ['2026-04-14', 59.2],
      ['2026-03-04', 3755],
      ['2026-03-14', 3490],
    ]);
  });
});

describe('matching fields', () => {
  const texts = (...names: string[]) => names.map((name) => ({ name, type: 'text' as const }));

  test('case, spacing and order do not matter', () => {
    expect(matchFields(texts('Home team', 'Club'), texts('CLUB', 'home_team'), [])).toEqual([
      { name: 'Home team', column: 'home_team', isSure: true },
      { name: 'Club', column: 'CLUB', isSure: true },
    ]);
  });

  test('a similar name, or the same place and type, is only a guess', () => {
    expect(matchFields(texts('Player', 'Points', 'Venue'), texts('Speler', 'Point'), [])).toEqual([
      { name: 'Player', column: 'Speler', isSure: false },
      { name: 'Points', column: 'Point', isSure: false },
      { name: 'Venue', isSure: false },
    ]);
  });

  test('what was chosen before is not asked again', () => {
    const [match] = matchFields(texts('Player'), texts('Club', 'Naam'), [{ from: 'Naam', to: 'Player' }]);
    expect(match).toEqual({ name: 'Player', column: 'Naam', isSure: true });
  });

  test('a column makes way for the one that takes its name', async () => {
    const grid = renameColumns(await gridOf('Name,Player\nAda,12'), [{ from: 'Name', to: 'Player' }]);
    expect(typed(grid).records).toEqual([{ Player: 'Ada', 'Player 2': 12 }]);
  });
});
