import { DEFAULT_TIE_BREAKS, type TieBreak } from '../../definition/match-steps.ts';
import type { StepOf } from '../../definition/steps.ts';
import { range, runsOf, tally } from '../../values/collections.ts';
import { divide, significant, sum } from '../../values/decimal.ts';
import { fold } from '../../values/spelling.ts';
import { concededIn, differenceIn, gamesWith, pointsIn, scoredIn, type Entrant } from './records.ts';

type Settings = StepOf<'standings'>;

/** Higher is better. `tied` are all who are still level when the rule's turn comes. */
type Measure = (entrant: Entrant, tied: ReadonlySet<Entrant>, step: Settings) => number[];

/** The points of each opponent, lowest first. A bye counts as an opponent with one's own points. */
function opposition({ games, byes, points }: Entrant): number[] {
  return [
    ...games.map(({ opponent }) => opponent?.points ?? points),
    ...range(byes).map(() => points),
  ].toSorted((a, b) => a - b);
}

function sonnebornBerger({ games, byes, points }: Entrant): number {
  const weights = { win: 1, draw: 0.5, loss: 0 };
  return sum([
    ...games.map(({ opponent, outcome }) => (opponent?.points ?? points) * weights[outcome]),
    byes * points,
  ]);
}

/** Conceding nothing beats every ratio. */
const ratio = ({ games }: Entrant): number => divide(scoredIn(games), concededIn(games)) || 0;

/** The rules whose figure can be printed. */
export const FIGURES: Partial<Record<TieBreak, (entrant: Entrant) => number>> = {
  ratio,
  buchholz: (entrant) => sum(opposition(entrant)),
  'buchholz-cut-1': (entrant) => sum(opposition(entrant).slice(1)),
  'buchholz-cut-2': (entrant) => sum(opposition(entrant).slice(2)),
  'buchholz-median': (entrant) => sum(opposition(entrant).slice(1, -1)),
  'sonneborn-berger': sonnebornBerger,
};

const gamesAmong = ({ games }: Entrant, tied: ReadonlySet<Entrant>) =>
  games.filter(({ opponent }) => opponent && tied.has(opponent));

function allMetEquallyOften(tied: ReadonlySet<Entrant>): boolean {
  const meetings = [...tied].map((entrant) =>
    tally(gamesAmong(entrant, tied).map(({ opponent }) => opponent)),
  );
  return (
    meetings.every(({ size }) => size === tied.size - 1) &&
    new Set(meetings.flatMap((each) => [...each.values()])).size === 1
  );
}

const MEASURES: Partial<Record<TieBreak, Measure>> = {
  'head-to-head': (entrant, tied) => [
    pointsIn(gamesAmong(entrant, tied)),
    differenceIn(gamesAmong(entrant, tied)),
  ],
  difference: ({ games }) => [differenceIn(games)],
  for: ({ games }) => [scoredIn(games)],
  against: ({ games }) => [-concededIn(games)],
  wins: (entrant) => [gamesWith(entrant, 'win').length],
  manual({ name }, _, { manualOrder = [] }) {
    const index = manualOrder.findIndex((each) => fold(each) === fold(name));
    return [index < 0 ? -Infinity : -index];
  },
};

function compareFigures(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((figure, at) => figure !== b[at]);
  return index < 0 ? 0 : (b[index] ?? 0) - (a[index] ?? 0);
}

/** Best first, in runs of those that the measure cannot tell apart. */
function split(entrants: readonly Entrant[], measure: (entrant: Entrant) => number[]): Entrant[][] {
  const measured = entrants.map((entrant) => ({ entrant, figures: measure(entrant).map(significant) }));
  const sorted = measured.toSorted((a, b) => compareFigures(a.figures, b.figures));
  return runsOf(sorted, (a, b) => compareFigures(a.figures, b.figures) === 0).map((run) =>
    run.map(({ entrant }) => entrant),
  );
}

/** Those who share a place. */
export interface Level {
  entrants: Entrant[];
  /** The rule that set one apart from the last with whom they were tied. */
  decidedBy?: TieBreak;
}

function breakTie(entrants: Entrant[], [rule, ...later]: readonly TieBreak[], step: Settings): Level[] {
  if (entrants.length === 1 || rule === undefined) return [{ entrants }];
  const tied = new Set(entrants);
  if (rule === 'head-to-head' && step.onlyIfAllMet && !allMetEquallyOften(tied))
    return breakTie(entrants, later, step);
  const measure = (entrant: Entrant) =>
    MEASURES[rule]?.(entrant, tied, step) ?? [FIGURES[rule]?.(entrant) ?? 0];
  return split(entrants, measure).flatMap((run) =>
    run.length === 1 ? { entrants: run, decidedBy: rule } : breakTie(run, later, step),
  );
}

/** By points, and then by each tie-break in turn. Those who stay level keep the order that they came in. */
export function inOrder(entrants: readonly Entrant[], step: Settings): Level[] {
  const rules = [...new Set(step.tieBreaks ?? DEFAULT_TIE_BREAKS)];
  return split(entrants, ({ points }) => [points]).flatMap((run) => breakTie(run, rules, step));
}
