import { msg } from '@lit/localize';
import { accepts, AGGREGATES, shapeOfAggregate, type AggregateName } from '../../values/aggregate.ts';
import { count } from '../../values/collections.ts';
import { isEmpty } from '../../values/value.ts';
import { checkedNumber, convert, unify } from '../coerce.ts';
import {
  oncePerBand,
  valuesIn,
  type Compiled,
  type Environment,
  type FormulaFunction,
  type Scope,
} from '../model.ts';

export function suitedTo(name: AggregateName, formula: Compiled, environment: Environment): Compiled {
  return accepts(name, formula.type) ? formula : convert(formula, 'number', environment);
}

export function aggregateOf(name: AggregateName, formula: Compiled, environment: Environment): Compiled {
  const source = suitedTo(name, formula, environment);
  const shape = shapeOfAggregate(name, source);
  const total = oncePerBand((band) => {
    const value = AGGREGATES[name].of(valuesIn(band, source), source.type);
    return typeof value === 'number' ? checkedNumber(value, shape.type) : value;
  });
  return { ...shape, evaluate: ({ band }) => total(band) };
}

/** One argument is totalled down the band; several are totalled across the row. */
function total(name: AggregateName): FormulaFunction['compile'] {
  return (args, environment) => {
    if (args.length === 1) return aggregateOf(name, args[0], environment);
    const { shape, options } = unify(
      args.map((formula) => suitedTo(name, formula, environment)),
      environment,
    );
    return {
      ...shapeOfAggregate(name, shape),
      evaluate: (scope) =>
        AGGREGATES[name].of(
          options.map((option) => option.evaluate(scope)),
          shape.type,
        ),
    };
  };
}

export function countRows(counts: (scope: Scope) => boolean): Compiled {
  const counted = oncePerBand((band) => count(band.rows, (row) => counts({ row, band })));
  return { type: 'number', evaluate: ({ band }) => counted(band) };
}

export const totalFunctions: FormulaFunction[] = [
  {
    signature: 'SUM(value, …)',
    help: () => msg('Adds up a value over the rows of the group or report. With several values, adds those.'),
    example: 'SUM([Caroms])',
    compile: total('sum'),
  },
  {
    signature: 'COUNT([value], …)',
    help: () => msg('Counts the rows, or those where the value is neither empty nor a status.'),
    example: 'COUNT()',
    compile: (args, environment) =>
      args.length > 0 ? total('count')(args, environment) : countRows(() => true),
  },
  {
    signature: 'COUNTA(value)',
    help: () => msg('Counts the rows where the value is not empty, statuses included.'),
    example: 'COUNTA([Time])',
    compile: ([value]) => countRows((scope) => !isEmpty(value.evaluate(scope))),
  },
  {
    signature: 'COUNTDISTINCT(value)',
    help: () => msg('Counts the different values.'),
    example: 'COUNTDISTINCT([Class])',
    compile: total('distinct'),
  },
  {
    signature: 'AVERAGE(value, …)',
    help: () => msg('The mean. Empty cells and statuses are left out.'),
    example: 'AVERAGE([Caroms])',
    compile: total('average'),
  },
  {
    signature: 'MEDIAN(value, …)',
    help: () => msg('The middle value.'),
    example: 'MEDIAN([Caroms])',
    compile: total('median'),
  },
  {
    signature: 'MIN(value, …)',
    help: () => msg('The lowest value.'),
    example: 'MIN([Time])',
    compile: total('minimum'),
  },
  {
    signature: 'MAX(value, …)',
    help: () => msg('The highest value.'),
    example: 'MAX([Caroms], 150)',
    compile: total('maximum'),
  },
  {
    signature: 'FIRST(value)',
    help: () => msg('The first result in the group or report.'),
    example: 'FIRST([Player])',
    compile: total('first'),
  },
  {
    signature: 'LAST(value)',
    help: () => msg('The last result in the group or report.'),
    example: 'LAST([Player])',
    compile: total('last'),
  },
];
