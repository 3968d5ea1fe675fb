import * as v from 'valibot';
import { fieldName, part } from './parts.ts';

export const TIE_BREAKS = [
  'head-to-head',
  'difference',
  'for',
  'against',
  'wins',
  'ratio',
  'buchholz',
  'buchholz-cut-1',
  'buchholz-cut-2',
  'buchholz-median',
  'sonneborn-berger',
  'manual',
] as const;
export type TieBreak = (typeof TIE_BREAKS)[number];

export const DEFAULT_TIE_BREAKS: TieBreak[] = ['difference', 'for'];
export const DEFAULT_POINTS = { win: 3, draw: 1, loss: 0, bye: 0 };

/** The tie-breaks whose figure is not in every table, and so gets a field. */
export const TIE_BREAK_FIELDS: Partial<Record<TieBreak, string>> = {
  ratio: 'Ratio',
  buchholz: 'Buchholz',
  'buchholz-cut-1': 'Buchholz cut 1',
  'buchholz-cut-2': 'Buchholz cut 2',
  'buchholz-median': 'Median Buchholz',
  'sonneborn-berger': 'Sonneborn-Berger',
};

const opponents = { home: fieldName, away: fieldName };

/** The scores are in two fields, or together in `result`. */
const scores = { homeScore: fieldName, awayScore: fieldName, result: fieldName };

const match = part(opponents, scores);
export type MatchFields = v.InferOutput<typeof match>;

const bonus = part(
  {
    when: v.picklist(['scores-at-least', 'wins-by-at-least', 'loses-by-at-most']),
    value: v.number(),
    points: v.number(),
  },
  {},
);
export type Bonus = v.InferOutput<typeof bonus>;

export const standings = part(
  { kind: v.literal('standings'), ...opponents },
  {
    ...scores,
    pool: fieldName,
    points: part({}, { win: v.number(), draw: v.number(), loss: v.number(), bye: v.number() }),
    bonuses: v.array(bonus),
    /** Fields that hold each side's extra points for the match. */
    homeBonus: fieldName,
    awayBonus: fieldName,
    adjustments: v.array(part({ team: v.string(), points: v.number() }, {})),
    tieBreaks: v.array(v.picklist(TIE_BREAKS)),
    /** Head-to-head only counts once all who are tied have met equally often. */
    onlyIfAllMet: v.boolean(),
    manualOrder: v.array(v.string()),
    /** Adds the field "Decided by". */
    explain: v.boolean(),
    /** Adds the round-robin grid, as the series "Opponent". */
    grid: v.boolean(),
    /** Gives the table as it stood after each round or date in this field. */
    after: fieldName,
  },
);

/** What standings have on top of their ten usual fields and the pool's. */
export function extraStandingsFields(step: v.InferOutput<typeof standings>): string[] {
  const hasBonus = Boolean(step.bonuses?.length) || (step.homeBonus ?? step.awayBonus) !== undefined;
  return [
    step.grid && 'Opponent',
    hasBonus && 'Bonus',
    Boolean(step.adjustments?.length) && 'Adjustment',
    ...(step.tieBreaks ?? []).map((rule) => TIE_BREAK_FIELDS[rule]),
    step.explain && 'Decided by',
  ].filter((name) => typeof name === 'string');
}

export const sides = part(
  { kind: v.literal('sides'), ...opponents },
  { ...scores, pairs: v.array(part({ name: v.string(), ...opponents }, {})) },
);
