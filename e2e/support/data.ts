import { file } from './app.ts';

// All of this is made up.

export const RESULTS = file(
  'results.csv',
  `Player,Class,Caroms,Innings
Ann,B,40,20
Bob,A,90,25
Cy,B,21,24
Dee,A,75,30
`,
);

const TEAMS = ['Łódź', 'Şişli', 'Plzeň', 'Αθήνα', 'Київ', 'Đà Nẵng'];

/** 40 rounds of 3 matches, last round first. Home sides score 240 in all. */
export const SEASON = file(
  'season.json',
  JSON.stringify({
    name: 'Made-up league',
    matches: Array.from({ length: 120 }, (_, index) => ({
      round: `Round ${40 - Math.floor(index / 3)}`,
      home: TEAMS[index % 6],
      away: TEAMS[(index + 1 + (index % 5)) % 6],
      score: { ft: [index % 5, index % 3] },
    })),
  }),
);

export const design = (settings: object) =>
  file('design.json', JSON.stringify({ format: 'tallysheet', version: 1, title: 'Design', ...settings }));
