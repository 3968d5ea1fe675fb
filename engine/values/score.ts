/** What the home side and the away side scored. */
export type Score = readonly [home: number, away: number];

const FIGURE = String.raw`1/2|\d*½|\d+(?:[.,]\d+)?`;
// A remark may follow, such as "(1-0)" or "aet", but no further figures outside brackets: those are sets.
const RESULT = new RegExp(
  String.raw`^(${FIGURE})[FR]?\s*[-–—−:]\s*(${FIGURE})(?:\([^()]*\)|[^\d½()])*$`,
  'i',
);

/** As chess writes draws, and games that were won by default. */
const IN_CHESS = new Map<string, Score>([
  ...['remise', 'remis', 'nulle', '=', '½'].map((draw): [string, Score] => [draw, [0.5, 0.5]]),
  ['+-', [1, 0]],
  ['-+', [0, 1]],
]);

function figureOf(text: string): number {
  if (text === '1/2') return 0.5;
  return text.endsWith('½') ? Number(text.slice(0, -1)) + 0.5 : Number(text.replace(',', '.'));
}

/** Reads a result such as `2-1`, `13:11` or `½-½`. */
export function parseScore(written: string): Score | undefined {
  const text = written.trim().slice(0, 100);
  const [, home, away] = RESULT.exec(text) ?? [];
  if (home !== undefined && away !== undefined) return [figureOf(home), figureOf(away)];
  return IN_CHESS.get(
    text
      .toLowerCase()
      .replace(/[\s/:]/g, '')
      .replace(/[–−]/g, '-')
      .replace('--', '-'),
  );
}

const CALLED_OFF =
  /postpon|ppd|cancel|abandon|tb[acd]|not played|uitgest|afgelast|gestaakt|verleg|abges|abgebr|ausgef|report|annul|bye|vrij|frei|exempt|^(vs?|n\W?[ab]|p\Wp)\.?$/i;

/** Any other word, such as "won", may well be a result. */
export const isUnplayed = (text: string): boolean =>
  !/\d/.test(text) && (!/\p{L}/u.test(text) || CALLED_OFF.test(text));

export function printScore(score: Score): string {
  return score.map(printFigure).join('–');
}

export const printFigure = (figure: number): string => String(figure).replace(/^0?(\d*)\.5$/, '$1½');
