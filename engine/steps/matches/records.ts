import { DEFAULT_POINTS, type Bonus } from '../../definition/match-steps.ts';
import type { StepOf } from '../../definition/steps.ts';
import { commonest, groupBy, memoize } from '../../values/collections.ts';
import { subtract, sum } from '../../values/decimal.ts';
import type { Score } from '../../values/score.ts';
import { fold } from '../../values/spelling.ts';
import { outcomeOf, sidesOf, type Match, type Outcome, type Side } from './read.ts';

export interface Game {
  /** Absent in a bye that was given a score. */
  opponent?: Entrant;
  isHome: boolean;
  score: Score;
  outcome: Outcome;
  /** For the outcome, without bonuses. */
  points: number;
}

/** A team or player, with all that they did in one pool. */
export interface Entrant {
  name: string;
  games: Game[];
  /** Who they have been drawn against at home, played or not. */
  hosts: Entrant[];
  /** The byes that gave points. */
  byes: number;
  bonus: number;
  adjustment: number;
  points: number;
}

export const scoredIn = (games: readonly Game[]): number => sum(games.map(({ score }) => score[0]));
export const concededIn = (games: readonly Game[]): number => sum(games.map(({ score }) => score[1]));
export const differenceIn = (games: readonly Game[]): number => subtract(scoredIn(games), concededIn(games));
export const pointsIn = (games: readonly Game[]): number => sum(games.map(({ points }) => points));
export const gamesWith = ({ games }: Entrant, outcome: Outcome): Game[] =>
  games.filter((game) => game.outcome === outcome);

function earns({ when, value }: Bonus, [own, other]: Score): boolean {
  const margin = subtract(own, other);
  if (when === 'scores-at-least') return own >= value;
  return when === 'wins-by-at-least' ? margin > 0 && margin >= value : margin < 0 && -margin <= value;
}

/** `extraFor` gives the bonus that the data itself holds for a side. */
export function recordsOf(
  matches: readonly Match[],
  step: StepOf<'standings'>,
  extraFor: (side: Side) => number,
): Entrant[] {
  const { bonuses = [], adjustments = [] } = step;
  const awards = { ...DEFAULT_POINTS, ...step.points };
  // Where a game is for one point, 0-0 means that neither came.
  const outcomeFor = (score: Score) =>
    awards.win === 1 && awards.draw === 0.5 && score[0] + score[1] === 0 ? 'loss' : outcomeOf(score);
  const identify = memoize(fold);
  const sidesByName = groupBy(matches.flatMap(sidesOf), ({ name }) => identify(name));
  const entrants = new Map<string, Entrant>();
  for (const [key, sides] of sidesByName) {
    const name = commonest(sides.map((side) => side.name)) ?? '';
    entrants.set(key, { name, games: [], hosts: [], byes: 0, bonus: 0, adjustment: 0, points: 0 });
  }

  for (const [key, entrant] of entrants) {
    const sides = sidesByName.get(key) ?? [];
    const opponentOf = ({ opponent }: Side) => entrants.get(identify(opponent));
    entrant.hosts = sides.flatMap((side) => (side.isHome ? (opponentOf(side) ?? []) : []));
    entrant.games = sides.flatMap(({ score, ...side }) => {
      const outcome = score && outcomeFor(score);
      return score && outcome
        ? { opponent: opponentOf(side), isHome: side.isHome, score, outcome, points: awards[outcome] }
        : [];
    });
    const byes = sides
      .filter(({ opponent, score }) => opponent === '' && !score)
      .map(({ award }) => award ?? awards.bye);
    entrant.byes = byes.filter((points) => points > 0).length;
    const earned = entrant.games.flatMap(({ score }) => bonuses.filter((bonus) => earns(bonus, score)));
    entrant.bonus = sum([...earned.map(({ points }) => points), ...sides.map(extraFor)]);
    entrant.adjustment = sum(
      adjustments.filter(({ team }) => identify(team) === key).map(({ points }) => points),
    );
    entrant.points = sum([pointsIn(entrant.games), ...byes, entrant.bonus, entrant.adjustment]);
  }
  return [...entrants.values()];
}
