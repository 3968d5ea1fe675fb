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

/** Sorts the rows and numbers them. Those without a result in the first key come last, and get no place. */
export const rank: RunStep<StepOf<'rank'>> = ({ name, by, within = [], ties, top }, context) => {
  checkName(name);
  if (!by[0]) throw new InputError(msg('Choose a field to rank by.'));
  const { values, type } = getField(context.table, by[0].field);
  const compare = rowComparer(by, context);

  const placed = partition(within, context).flatMap((rows) => {
    const runs = runsOf(rows.toSorted(compare), (a, b) => compare(a, b) === 0);
    const places = sharedPlaces(runs, ties === 'dense');
    return runs
      .flatMap((run) => run.map((row) => ({ row, isTied: run.length > 1 })))
      .map(({ row, isTied }, index) => ({
        row,
        isTied,
        place: isResult(values[row] ?? null, type) ? (places[index] ?? null) : null,
      }));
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
