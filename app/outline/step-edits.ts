// A step, and the columns and groups that show its result, change together.

import type { Column, Section } from '../../engine/definition/schema.ts';
import type { Step } from '../../engine/definition/steps.ts';
import { findNamed } from '../../engine/values/table.ts';
import { formOf } from '../inspector/steps/index.ts';
import { Cursor } from '../state/cursor.ts';
import type { OpenSection } from '../state/section.ts';

export const reshapes = (step?: Step): boolean => (step && formOf(step.kind).reshapes?.(step)) ?? false;
const madeBy = (step?: Step) => (step && formOf(step.kind).makes?.(step)) ?? [];
const shownOf = (step?: Step) => step && formOf(step.kind).shows?.(step);
const groupOf = (step?: Step) => step && formOf(step.kind).groupsBy?.(step);

function followFields(
  columns: Column[],
  before: Step | undefined,
  after: Step | undefined,
  inputs: readonly { name: string }[],
): Column[] {
  const [old, made] = [madeBy(before), madeBy(after)];
  const isGone = ({ field = '' }: Column) =>
    old.includes(field) && !made.includes(field) && (reshapes(after) || !findNamed(inputs, field));
  const added = made
    .filter((name) => !old.includes(name) && !columns.some(({ field }) => field === name))
    .map((field) => ({ field }));
  const kept = columns.filter((column) => !isGone(column));
  return after?.kind === 'rank' ? [...added, ...kept] : [...kept, ...added];
}

function followGroup({ groups = [] }: Section, before?: Step, after?: Step): Section['groups'] {
  const [old, wanted] = [groupOf(before), groupOf(after)];
  const others = groups.filter(({ field }) => field !== old && field !== wanted);
  return old === wanted
    ? groups
    : [...(wanted === undefined ? [] : [{ field: wanted, hidesColumn: true }]), ...others];
}

/** The section once the step at `index` is added (`before` is absent), changed, or removed (`after` is). */
function withStep(old: Section, section: OpenSection, index: number, before?: Step, after?: Step): Section {
  const steps = (old.steps ?? []).toSpliced(index, before ? 1 : 0, ...(after ? [after] : []));
  // Past a later step that reshapes the table, this one's fields are out of sight.
  if (old.steps?.slice(index + 1).some(reshapes)) return { ...old, steps };
  const inputs = section.fieldsBefore(index);
  if (reshapes(before) !== reshapes(after)) {
    const isLast = !steps.some(reshapes) && steps.length === index;
    const columns = isLast
      ? inputs.slice(0, 10).map(({ column }) => column)
      : shownOf(after)?.map((field) => ({ field }));
    return { ...old, steps, columns, groups: followGroup({ ...old, groups: [] }, undefined, after) };
  }
  const columns = old.columns && followFields(old.columns, before, after, inputs);
  return { ...old, steps, columns, groups: followGroup(old, before, after) };
}

export function addStep(section: OpenSection, step: Step): void {
  const { cursor, steps, report } = section;
  const index = steps.value.length;
  cursor.update((old) => withStep(old, section, index, undefined, step));
  report.select(`${steps.path}.${index}`);
}

export function removeStep(section: OpenSection, index: number): void {
  section.cursor.update((old) => withStep(old, section, index, old.steps?.[index], undefined));
}

export function stepCursor(section: OpenSection, index: number): Cursor<Step> {
  const { value, path } = section.steps.at(index);
  return new Cursor(value, path, (change, typedAt) =>
    section.cursor.update((old) => {
      const before = old.steps?.[index] ?? value;
      return withStep(old, section, index, before, change(before));
    }, typedAt),
  );
}
