import { msg, str } from '@lit/localize';
import { extraStandingsFields, TIE_BREAK_FIELDS } from '../../definition/match-steps.ts';
import type { StepOf } from '../../definition/steps.ts';
import { labelsFor } from '../../values/labels.ts';
import { collatorFor } from '../../values/order.ts';
import { problemAt, quote } from '../../values/problem.ts';
import { didYouMean, fold } from '../../values/spelling.ts';
import { getField, pickValues, tableOf, type Field, type Table } from '../../values/table.ts';
import { isNumber, NO_ANSWER } from '../../values/value.ts';
import { checkTotal, keyField } from '../fields.ts';
import type { RunStep, StepContext } from '../model.ts';
import { nearDuplicates } from '../near-duplicates.ts';
import { sharedPlaces } from '../places.ts';
import { partition } from '../sort.ts';
import { afterEach } from './after-each.ts';
import { figures } from './figures.ts';
import { gridFields } from './grid.ts';
import { readMatches, type Match, type Side } from './read.ts';
import { concededIn, differenceIn, gamesWith, recordsOf, scoredIn, type Entrant } from './records.ts';
import { FIGURES, inOrder, type Level } from './tie-breaks.ts';

type Settings = StepOf<'standings'>;

function extraPoints({ homeBonus, awayBonus }: Settings, { table }: StepContext): (side: Side) => number {
  const [home, away] = [homeBonus, awayBonus].map((name) =>
    name === undefined ? undefined : getField(table, name),
  );
  for (const field of [home, away]) if (field) checkTotal('sum', field);
  return ({ row, isHome }) => {
    const points = (isHome ? home : away)?.values[row];
    return isNumber(points) ? points : 0;
  };
}

/** A misspelt name would give a second team, or a deduction that nobody gets. */
function checkNames(
  matches: readonly Match[],
  { adjustments = [], manualOrder = [] }: Settings,
  { place, warn }: StepContext,
): void {
  const written = matches.flatMap(({ home, away }) => [home, away]).filter(Boolean);
  const names = [...new Set(written)];
  const known = new Set(names.map(fold));
  const unknown = [...adjustments.map(({ team }) => team), ...manualOrder].filter(
    (name) => name !== '' && !known.has(fold(name)),
  );
  const messages = unknown.map((name) => msg(str`No match has ${quote(name)}.`) + didYouMean(name, names));
  for (const message of [...messages, ...nearDuplicates({ name: 'Team', type: 'text', values: written })])
    warn(problemAt(place, message));
}

function recordFields(entrants: readonly Entrant[], step: Settings): Field[] {
  const field = (name: string, of: (entrant: Entrant) => number) => figures(name, entrants.map(of));
  const extras = [
    field('Bonus', ({ bonus }) => bonus),
    figures(
      'Adjustment',
      entrants.map(({ adjustment }) => adjustment || null),
    ),
  ];
  return [
    field('Played', ({ games }) => games.length),
    field('Won', (entrant) => gamesWith(entrant, 'win').length),
    field('Drawn', (entrant) => gamesWith(entrant, 'draw').length),
    field('Lost', (entrant) => gamesWith(entrant, 'loss').length),
    field('For', ({ games }) => scoredIn(games)),
    field('Against', ({ games }) => concededIn(games)),
    field('Difference', ({ games }) => differenceIn(games)),
    ...extras.filter(({ name }) => extraStandingsFields(step).includes(name)),
    field('Points', ({ points }) => points),
  ];
}

function tieBreakFields(
  levels: readonly Level[],
  { tieBreaks = [], explain }: Settings,
  locale: string,
): Field[] {
  const entrants = levels.flatMap((level) => level.entrants);
  const fields = [...new Set(tieBreaks)].flatMap((rule): Field[] => {
    const [name, figure] = [TIE_BREAK_FIELDS[rule], FIGURES[rule]];
    if (!name || !figure) return [];
    const values = entrants.map(figure).map((value) => (Number.isFinite(value) ? value : NO_ANSWER));
    return [{ ...figures(name, values), ...(rule === 'ratio' && { format: { decimals: 3 } }) }];
  });
  const words = labelsFor(locale).tieBreaks;
  const reasons = levels.flatMap(({ decidedBy, entrants: level }) =>
    level.map(() => (decidedBy ? words[decidedBy] : null)),
  );
  return explain ? [...fields, { name: 'Decided by', type: 'text', values: reasons }] : fields;
}

/** A league table from match rows, one for each pool. */
function leagueTable(matches: readonly Match[], step: Settings, context: StepContext): Table {
  const matchAt = new Map(matches.map((match) => [match.row, match]));
  const extraFor = extraPoints(step, context);
  const collator = collatorFor(context.locale);
  const pools = partition(step.pool === undefined ? [] : [step.pool], context).map((rows) => {
    const records = recordsOf(
      rows.flatMap((row) => matchAt.get(row) ?? []),
      step,
      extraFor,
    );
    const levels = inOrder(
      records.toSorted((a, b) => collator.compare(a.name, b.name)),
      step,
    );
    return { rows, levels, entrants: levels.flatMap((level) => level.entrants) };
  });
  const entrants = pools.flatMap((pool) => pool.entrants);

  const poolField = (name: string) =>
    pickValues(
      keyField(
        getField(context.table, name),
        pools.map(({ rows }) => rows),
      ),
      pools.flatMap((pool, index) => pool.entrants.map(() => index)),
    );
  return tableOf([
    ...(step.pool === undefined ? [] : [poolField(step.pool)]),
    figures(
      'Place',
      pools.flatMap(({ levels }) => sharedPlaces(levels.map((level) => level.entrants))),
    ),
    { name: 'Team', type: 'text', values: entrants.map(({ name }) => name) },
    ...(step.grid ? gridFields(pools.map((pool) => pool.entrants)) : []),
    ...recordFields(entrants, step),
    ...tieBreakFields(
      pools.flatMap(({ levels }) => levels),
      step,
      context.locale,
    ),
  ]);
}

export const standings: RunStep<Settings> = (step, context) => {
  const matches = readMatches(step, context);
  checkNames(matches, step, context);
  if (step.after === undefined) return leagueTable(matches, step, context);
  return afterEach(
    step.after,
    matches,
    (played) => leagueTable(played, { ...step, grid: false }, context),
    context,
  );
};
