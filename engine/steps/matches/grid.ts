import { checkTableSize } from '../../data/limits.ts';
import { groupBy, maxOf, range } from '../../values/collections.ts';
import { printFigure, printScore } from '../../values/score.ts';
import type { Field } from '../../values/table.ts';
import type { Entrant, Game } from './records.ts';

const GRID_SERIES = 'Opponent';

/** Where teams meet at home and away, each result stands once, in the home side's row. */
function isHomeAndAway(entrants: readonly Entrant[]): boolean {
  const hostsOnce = entrants.every(({ hosts }) => new Set(hosts).size === hosts.length);
  return hostsOnce && entrants.some((entrant) => entrant.hosts.some(({ hosts }) => hosts.includes(entrant)));
}

function cellsOf(entrants: readonly Entrant[]): Map<Entrant | undefined, string>[] {
  const games = entrants.flatMap((entrant) => entrant.games);
  // One point is shared in every game, so one's own part says it all.
  const isChess =
    games.some(({ score }) => score[0] === 0.5) || games.every(({ score }) => score[0] + score[1] === 1);
  const isOwnOnly = isChess && games.every(({ score }) => score[0] + score[1] <= 1);
  const showsAway = isOwnOnly || !isHomeAndAway(entrants);
  const print = (met: Game[]) =>
    met.map(({ score }) => (isOwnOnly ? printFigure(score[0]) : printScore(score))).join(' ');
  return entrants.map((entrant) => {
    const byOpponent = groupBy(
      entrant.games.filter(({ isHome }) => isHome || showsAway),
      ({ opponent }) => opponent,
    );
    return new Map([...byOpponent].map(([opponent, met]) => [opponent, print(met)]));
  });
}

/** The round-robin grid of pools in standings order. Its columns are headed by the opponent's line in the pool. */
export function gridFields(pools: readonly (readonly Entrant[])[]): Field[] {
  const size = maxOf(pools, ({ length }) => length, 1);
  checkTableSize(pools.flat().length, size);
  const lines = pools.flatMap((pool) => cellsOf(pool).map((cells, line) => ({ pool, cells, line })));
  return range(size).map((column) => ({
    name: String(column + 1),
    type: 'text',
    series: GRID_SERIES,
    values: lines.map(({ pool, cells }) => (pool[column] && cells.get(pool[column])) ?? null),
    marks: lines.map(({ line }) => (line === column ? 'blocked' : undefined)),
  }));
}
