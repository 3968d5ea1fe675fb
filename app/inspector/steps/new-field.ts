import { msg, str } from '@lit/localize';
import type { TemplateResult } from 'lit';
import { renameField } from '../../../engine/definition/references.ts';
import type { Section } from '../../../engine/definition/schema.ts';
import type { Step } from '../../../engine/definition/steps.ts';
import { quote } from '../../../engine/values/problem.ts';
import { uniqueName } from '../../../engine/values/spelling.ts';
import { findNamed } from '../../../engine/values/table.ts';
import { showError } from '../../state/messages.ts';
import type { OpenSection } from '../../state/section.ts';
import { nameBox } from '../../ui/controls.ts';
import type { StepPlace } from './model.ts';

// What the steps that add one named field have in common.

export const freeName = (wanted: string, { fields }: OpenSection): string =>
  uniqueName(
    wanted,
    fields.map(({ name }) => name),
  );

export function withColumn({ name }: { name: string }, { cursor }: OpenSection): Partial<Section> {
  const { columns } = cursor.value;
  return columns ? { columns: [...columns, { field: name }] } : {};
}

export function withoutColumn({ name }: { name: string }, section: OpenSection): Partial<Section> {
  const { columns } = section.cursor.value;
  const isOwn = !findNamed(section.fieldsBefore(0), name);
  return columns && isOwn ? { columns: columns.filter(({ field }) => field !== name) } : {};
}

/** Whatever uses the field follows its new name. */
export function fieldNameBox(name: string, { section, index, fields }: StepPlace): TemplateResult {
  const rename = (to: string) => {
    const other = findNamed(section.fields, to);
    if (other && other.name !== name)
      return showError(msg(str`There is a field ${quote(other.name)} already.`));
    return section.report.definition.update((old) => {
      // Where the step replaces a field of the data, its mentions may mean either.
      const renamed = findNamed(fields, name) ? old : renameField(old, [section.index], name, to);
      const named = (step: Step, at: number) => (at === index ? { ...step, name: to } : step);
      const sections = renamed.sections.map((each, at) =>
        at === section.index ? { ...each, steps: each.steps?.map(named) } : each,
      );
      return { ...renamed, sections };
    });
  };
  return nameBox(msg('Name of the new field'), { value: name, set: rename });
}
