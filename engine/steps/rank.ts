import { msg } from '@lit/localize';
import type { StepOf } from '../definition/steps.ts';
import { isResult } from '../values/aggregate.ts';
import { runsOf } from '../values/collections.ts';
import { InputError } from '../values/problem.ts';
import { getField, pickRows, withField, type Field } from '../values/table.ts';
import { checkName } from './fields.ts';
import type { RunStep } from './model.ts';
import { sharedPlaces } from './places.ts';
import { partition, rowComparer } from './sort.ts';

interface Placed {
  row: number;
  place: number | null;
  isTied: boolean;
}

/** Sorts the rows and numbers them. Those with a status, or without a first key, come last and get no place. */
export const rank: RunStep<StepOf<'rank'>> = ({ name, by, within = [], ties, top }, context) => {
  checkName(name);
  if (!by[0]) throw new InputError(msg('Choose a field to rank by.'));
  const [chief, ...others] = by.map(({ field }) => getField(context.table, field));
  const hasStatus = ({ values, type }: Field, row: number) =>
    type !== 'text' && typeof values[row] === 'string';
  const isRanked = (row: number) =>
    chief !== undefined &&
    isResult(chief.values[row] ?? null, chief.type) &&
    !others.some((field) => hasStatus(field, row));
  const compare = rowComparer(by, context);

  const placed = partition(within, context).flatMap((rows): Placed[] => {
    const sorted = rows.toSorted(compare);
    const runs = runsOf(sorted.filter(isRanked), (a, b) => compare(a, b) === 0);
    const places = sharedPlaces(runs, ties === 'dense');
    const ranked = runs.flatMap((run) => run.map((row) => ({ row, isTied: run.length > 1 })));
    const unranked = sorted
      .filter((row) => !isRanked(row))
      .map((row) => ({ row, isTied: false, place: null }));
    return [...ranked.map((each, index) => ({ ...each, place: places[index] ?? null })), ...unranked];
  });
  const kept = top === undefined ? placed : placed.filter(({ place }) => place !== null && place <= top);
  const field: Field = {
    name,
    type: 'number',
    format: { thousands: false },
    values: kept.map(({ place }) => place),
    marks: ties === 'marked' ? kept.map(({ isTied }) => (isTied ? 'tied' : undefined)) : undefined,
  };
  const table = withField(
    pickRows(
      context.table,
      kept.map(({ row }) => row),
    ),
    field,
  );
  return { ...table, fields: [field, ...table.fields.filter((other) => other.name !== name)] };
};
