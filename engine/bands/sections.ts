import { msg, str } from '@lit/localize';
import type { Section } from '../definition/schema.ts';
import type { Setting } from '../formula/model.ts';
import { runSteps, type StepObserver } from '../steps/run.ts';
import { within } from '../values/problem.ts';
import { getTable, type Table } from '../values/table.ts';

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
  return runSteps(section.steps ?? [], part, { ...setting, table }, observe);
}
