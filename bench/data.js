// Made-up matches in the shape of the reference file: as many different dates, teams, cities and tournaments.

export const ROWS = 49_520;

export function madeUpMatches(rows) {
  let seed = 1872;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (items, skew = 2) => items[Math.floor(random() ** skew * items.length)];
  const syllables = ['ba', 'lor', 'en', 'shi', 'ka', 'mé', 'tur', 'do', 'via', 'stan', 'gu', 'ol'];
  const word = () =>
    Array.from({ length: 2 + Math.floor(random() * 3) }, () => pick(syllables, 1))
      .join('')
      .replace(/^./, (first) => first.toUpperCase());
  const names = (count, ending = '') =>
    Array.from({ length: count }, () => (random() < 0.25 ? `${word()} ${word()}` : word()) + ending);
  const [teams, cities, tournaments] = [names(330), names(2100), names(200, ' Cup')];
  const lines = Array.from({ length: rows }, (_, row) => {
    const date = new Date(Date.UTC(1980, 0, 1 + Math.floor((row / rows) * 16_500)))
      .toISOString()
      .slice(0, 10);
    const goals = () => Math.floor(random() ** 2 * 6);
    return [
      date,
      pick(teams),
      pick(teams),
      goals(),
      goals(),
      pick(tournaments, 5),
      pick(cities),
      pick(teams),
      random() < 0.26 ? 'TRUE' : 'FALSE',
    ].join();
  });
  return `date,home_team,away_team,home_score,away_score,tournament,city,country,neutral\n${lines.join('\n')}\n`;
}

export const REPORT = {
  format: 'tallysheet',
  version: 1,
  title: 'International results',
  sections: [
    {
      kind: 'table',
      groups: [{ field: 'tournament' }],
      columns: [
        { field: 'date', width: '60pt' },
        ...['home_team', 'away_team', 'city'].map((field) => ({ field, width: '1fr' })),
        ...['home_score', 'away_score'].map((field) => ({
          field,
          title: field[0].toUpperCase(),
          width: '45pt',
          total: 'sum',
        })),
      ],
    },
  ],
};
