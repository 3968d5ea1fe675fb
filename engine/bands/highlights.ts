import type { Highlight } from '../definition/column.ts';
import type { Cell, TextStyle } from '../document/model.ts';
import { BLOCKED, DISCARDED } from '../document/theme.ts';
import { evaluateRows } from '../formula/guard.ts';
import { compileCondition } from '../steps/condition.ts';
import { within } from '../values/problem.ts';
import { stageCache } from '../values/stage-cache.ts';
import type { Value } from '../values/value.ts';
import type { ReportColumn } from './columns.ts';
import type { TableContext } from './shown.ts';

interface Rule {
  highlight: Highlight;
  /** The index of the column that it was set on. */
  column: number;
  holds: readonly Value[];
}

/** How the records of one column print. */
export interface RecordCells {
  texts: readonly string[];
  /** Whether any may be bold, and so wider. */
  hasBold: boolean;
  at(row: number): Cell;
}

const cached = stageCache<Value[]>(24);

/** A rule that names no field is about the column's own, and a total in it covers the innermost group. */
function rulesOf({ settings, field, place }: ReportColumn, column: number, context: TableContext): Rule[] {
  return (settings.highlights ?? []).map((highlight) => {
    const condition = { field: field.name, ...highlight };
    const { grouping, choices, now } = context;
    const evaluate = (warn: TableContext['warn']) => {
      const test = within(place, () => compileCondition(condition, false, context));
      return evaluateRows(test, grouping.levels.at(-1) ?? [], place, { ...context, warn });
    };
    return {
      highlight,
      column,
      holds: cached(grouping, [condition, place, choices, Math.floor(now / 60)], evaluate, context.warn),
    };
  });
}

/** The icon goes on the open side, so that digits stay in line. */
function withIcons({ texts, align }: ReportColumn, rules: readonly Rule[]): readonly string[] {
  const withIcon = rules.filter(({ highlight }) => highlight.icon);
  if (withIcon.length === 0) return texts;
  return texts.map((text, row) => {
    const icons = withIcon.filter(({ holds }) => holds[row] === true).map(({ highlight }) => highlight.icon);
    return (align === 'right' ? [...icons, text] : [text, ...icons]).join('\u00a0');
  });
}

/** Where rules disagree, the first wins. */
function cellsUnder(
  rules: readonly Rule[],
  column: ReportColumn,
  texts: readonly string[],
): RecordCells['at'] {
  const { marks } = column.field;
  if (rules.length === 0 && !marks) return (row) => ({ content: texts[row] ?? '' });
  return (row) => {
    const holding = rules.filter(({ holds }) => holds[row] === true).map(({ highlight }) => highlight);
    const color =
      holding.find((each) => each.color)?.color ?? (marks?.[row] === 'discarded' ? DISCARDED : undefined);
    const style: Partial<TextStyle> = {
      ...(color && { color }),
      ...(holding.some(({ bold }) => bold) && { bold: true }),
    };
    const background = marks?.[row] === 'blocked' ? BLOCKED : holding.find(({ fill }) => fill)?.fill;
    return { content: texts[row] ?? '', style, background };
  };
}

export function recordCells(columns: readonly ReportColumn[], context: TableContext): RecordCells[] {
  const all = columns.flatMap((column, index) => rulesOf(column, index, context));
  return columns.map((column, index) => {
    const own = all.filter((rule) => rule.column === index);
    const rules = [...own, ...all.filter((rule) => rule.column !== index && rule.highlight.wholeRow)];
    const texts = withIcons(column, own);
    return {
      texts,
      hasBold: rules.some(({ highlight }) => highlight.bold),
      at: cellsUnder(rules, column, texts),
    };
  });
}
