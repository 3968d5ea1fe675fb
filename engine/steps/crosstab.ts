import { checkTableSize } from '../data/limits.ts';
import type { StepOf } from '../definition/steps.ts';
import { groupBy } from '../values/collections.ts';
import { labelsFor } from '../values/labels.ts';
import { getField, tableOf } from '../values/table.ts';
import { checkTotal, fieldToTotal, headingsOf, keyField, summaryField } from './fields.ts';
import type { RunStep } from './model.ts';
import { partition } from './sort.ts';

/** The new fields are a series with the name of the field that they came from. */
export const crosstab: RunStep<StepOf<'crosstab'>> = (step, context) => {
  const { table, locale } = context;
  const source = fieldToTotal(table, step.value);
  const total = step.value === undefined ? 'count' : (step.total ?? 'sum');
  checkTotal(total, source);
  const parts = partition(step.rows, context);
  const { headings, indexOf } = headingsOf(step.across, context);
  checkTableSize(parts.length, headings.length);

  const cells = parts.map((rows) => groupBy(rows, (row) => indexOf[row]));
  const series = getField(table, step.across).name;
  const across = headings.map((heading, index) => ({
    ...summaryField(
      heading,
      total,
      source,
      cells.map((byHeading) => byHeading.get(index) ?? []),
    ),
    series,
  }));
  const rowTotals =
    step.rowTotals === false ? [] : [summaryField(labelsFor(locale).totals[total], total, source, parts)];
  return tableOf([
    ...step.rows.map((name) => keyField(getField(table, name), parts)),
    ...across,
    ...rowTotals,
  ]);
};
