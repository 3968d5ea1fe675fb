import { msg, str } from '@lit/localize';
import type { Section } from '../definition/schema.ts';
import type { Setting } from '../formula/model.ts';
import { runSteps, type StepObserver } from '../steps/run.ts';
import { within, type Problem } from '../values/problem.ts';
import { getTable, rowCount, type Table } from '../values/table.ts';

/** The section's table after all its steps. The observer first gets the table before them, as step -1. */
export function tableOfSection(
  section: Section,
  index: number,
  setting: Setting,
  observe?: StepObserver,
): Table {
  const part = `sections.${index}`;
  const table = within({ part, label: msg(str`Section ${index + 1}`) }, () =>
    getTable(setting.tables, section.table),
  );
  observe?.(-1, table);
  const result = runSteps(section.steps ?? [], part, { ...setting, table }, observe);
  return setting.narrow?.(result) ?? result;
}

function noRowsProblem({ steps = [] }: Section, part: string, step: number): Problem {
  if (step < 0) return { part, message: msg('The report has no rows, because its table has none.') };
  const message =
    steps[step]?.kind === 'filter'
      ? msg('The report has no rows. Check the filter: nothing passes it.')
      : msg('The report has no rows, because this step leaves none.');
  return { part: `${part}.steps.${step}`, message };
}

/** The section's table, with a warning at the step that left it without rows, unless it needs none. */
export function checkedTableOf(section: Section, index: number, setting: Setting): Table {
  let emptiedBy: number | undefined;
  const table = tableOfSection(section, index, setting, (step, result) => {
    if (rowCount(result) === 0) emptiedBy ??= step;
  });
  const needsRows = section.kind === 'table' && !section.blankRows;
  if (emptiedBy !== undefined && needsRows)
    setting.warn(noRowsProblem(section, `sections.${index}`, emptiedBy));
  return table;
}
