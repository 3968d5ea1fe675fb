// The design follows a field that is added to its table, renamed or taken out.

import type { Edit } from '../../../engine/data/edits.ts';
import { renameField } from '../../../engine/definition/references.ts';
import type { Definition, Section } from '../../../engine/definition/schema.ts';
import type { TableInfo } from '../../../workers/protocol.ts';
import { reshapes } from '../../outline/step-edits.ts';
import { withReading, type Snapshot } from '../../state/snapshot.ts';
import { sectionsOn } from './sources.ts';

/** Past a step that reshapes the table, columns no longer show the table's own fields. */
function inPlainSections(
  snapshot: Snapshot,
  table: number,
  change: (section: Section) => Partial<Section>,
): Definition {
  const affected = sectionsOn(snapshot, table);
  const sections = snapshot.definition.sections.map((section, index) =>
    affected.includes(index) && !section.steps?.some(reshapes) ? { ...section, ...change(section) } : section,
  );
  return { ...snapshot.definition, sections };
}

function followRename(snapshot: Snapshot, table: number, from: string, to: string): Definition {
  const definition = renameField(snapshot.definition, sectionsOn(snapshot, table), from, to);
  const reading = definition.tables?.[table];
  const fields = reading?.fields?.map((field) => (field.name === from ? { ...field, name: to } : field));
  return fields ? withReading(definition, table, { ...reading, fields }) : definition;
}

/** A filter or a formula that needs the field stays, and is pointed out: dropping it would change the figures. */
export function followRemoval(snapshot: Snapshot, table: number, names: readonly string[]): Definition {
  const stays = ({ field = '' }: { field?: string }) => !names.includes(field);
  if (names.length === 0) return snapshot.definition;
  return inPlainSections(snapshot, table, ({ columns, groups, steps }) => ({
    columns: columns?.filter(stays),
    groups: groups?.filter(stays),
    steps: steps
      ?.map((step) => (step.kind === 'sort' ? { ...step, by: step.by.filter(stays) } : step))
      .filter((step) => step.kind !== 'sort' || step.by.length > 0),
  }));
}

export function definitionAfter(
  edit: Edit,
  snapshot: Snapshot,
  table: number,
  { fields }: TableInfo,
): Definition {
  const names = fields.map(({ name }) => name);
  if (edit.kind === 'rename-field') return followRename(snapshot, table, names[edit.column] ?? '', edit.name);
  if (edit.kind === 'delete-fields')
    return followRemoval(snapshot, table, names.slice(edit.column, edit.column + edit.columns));
  if (edit.kind !== 'insert-field') return snapshot.definition;
  return inPlainSections(snapshot, table, ({ columns }) => ({
    columns: columns && [...columns, { field: edit.name }],
  }));
}
