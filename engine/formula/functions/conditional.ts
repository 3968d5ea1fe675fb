import { msg } from '@lit/localize';
import { AGGREGATES, shapeOfAggregate, type AggregateName } from '../../values/aggregate.ts';
import { InputError } from '../../values/problem.ts';
import type { Value } from '../../values/value.ts';
import { constant, convert } from '../coerce.ts';
import { compileCriterion, type Criterion } from '../criterion.ts';
import { oncePerBand, type Band, type Compiled, type Environment, type FormulaFunction } from '../model.ts';
import { suitedTo } from './totals.ts';

function criteriaFrom(args: readonly Compiled[], environment: Environment): Criterion[] {
  const [tested, wanted, ...rest] = args;
  if (!tested) return [];
  if (!wanted) throw new InputError(msg('Each value to test needs a criterion after it.'));
  return [compileCriterion(tested, wanted, environment), ...criteriaFrom(rest, environment)];
}

function totalWhere(
  name: AggregateName,
  value: Compiled,
  tests: readonly Compiled[],
  environment: Environment,
): Compiled {
  const source = suitedTo(name, value, environment);
  const criteria = criteriaFrom(tests, environment);
  const totalsIn = oncePerBand(() => new Map<string, Value>());

  function total(band: Band, wanted: Value[]): Value {
    const [fewest = [], ...others] = criteria
      .map((each, index) => each.rowsIn(band, wanted[index] ?? null))
      .toSorted((a, b) => a.size - b.size);
    const rows = [...fewest].filter((row) => others.every((set) => set.has(row)));
    const result = AGGREGATES[name].of(
      rows.map((row) => source.evaluate({ row, band })),
      source.type,
    );
    return result ?? (name === 'sum' ? 0 : null);
  }

  return {
    ...shapeOfAggregate(name, source),
    evaluate(scope) {
      const wanted = criteria.map((each) => each.wanted.evaluate(scope));
      const [totals, key] = [totalsIn(scope.band), JSON.stringify(wanted)];
      if (!totals.has(key)) totals.set(key, total(scope.band, wanted));
      return totals.get(key) ?? null;
    },
  };
}

const TRUE = constant(true);

const totalIf =
  (name: AggregateName): FormulaFunction['compile'] =>
  (args, environment) => {
    const [tested, second] = args;
    if (args.length === 2 && tested.type === 'boolean')
      return totalWhere(name, second, [tested, TRUE], environment);
    return totalWhere(name, args.at(2) ?? tested, [tested, second], environment);
  };

const totalIfs =
  (name: AggregateName): FormulaFunction['compile'] =>
  ([value, ...tests], environment) =>
    totalWhere(name, value, tests, environment);

const countIfs: FormulaFunction['compile'] = (args, environment) => {
  const tests = args.length === 1 ? [convert(args[0], 'boolean', environment), TRUE] : args;
  return totalWhere('count', constant(1), tests, environment);
};

export const conditionalTotals: FormulaFunction[] = [
  {
    signature: 'SUMIF(tested, criterion, [value])',
    help: () => msg('Adds up the rows that meet a criterion. Also SUMIF(condition, value).'),
    example: 'SUMIF([Class], "A", [Caroms])',
    compile: totalIf('sum'),
  },
  {
    signature: 'COUNTIF(tested, [criterion])',
    help: () => msg('Counts the rows that meet a criterion. Also COUNTIF(condition).'),
    example: 'COUNTIF([Caroms], ">=100")',
    compile: countIfs,
  },
  {
    signature: 'AVERAGEIF(tested, criterion, [value])',
    help: () => msg('The mean of the rows that meet a criterion. Also AVERAGEIF(condition, value).'),
    example: 'AVERAGEIF([Class], [Class], [Caroms])',
    compile: totalIf('average'),
  },
  {
    signature: 'SUMIFS(value, tested, criterion, …)',
    help: () => msg('Adds up the rows that meet every criterion.'),
    example: 'SUMIFS([Caroms], [Class], "A", [Innings], ">25")',
    compile: totalIfs('sum'),
  },
  {
    signature: 'COUNTIFS(tested, criterion, …)',
    help: () => msg('Counts the rows that meet every criterion.'),
    example: 'COUNTIFS([Class], "A", [Innings], ">25")',
    compile: countIfs,
  },
  {
    signature: 'AVERAGEIFS(value, tested, criterion, …)',
    help: () => msg('The mean of the rows that meet every criterion.'),
    example: 'AVERAGEIFS([Caroms], [Class], "A")',
    compile: totalIfs('average'),
  },
  {
    signature: 'MINIFS(value, tested, criterion, …)',
    help: () => msg('The lowest value of the rows that meet every criterion.'),
    example: 'MINIFS([Time], [Class], [Class])',
    compile: totalIfs('minimum'),
  },
  {
    signature: 'MAXIFS(value, tested, criterion, …)',
    help: () => msg('The highest value of the rows that meet every criterion.'),
    example: 'MAXIFS([Caroms], [Player], [Player])',
    compile: totalIfs('maximum'),
  },
];
