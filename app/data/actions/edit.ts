import { checkTableSize } from '../../../engine/data/limits.ts';
import type { Edit } from '../../../engine/data/edits.ts';
import { renameField } from '../../../engine/definition/references.ts';
import type { Definition } from '../../../engine/definition/schema.ts';
import { maxOf } from '../../../engine/values/collections.ts';
import { ask } from '../../../workers/client.ts';
import type { TableInfo } from '../../../workers/protocol.ts';
import type { OpenReport } from '../../state/open-report.ts';
import { withReading, type Snapshot } from '../../state/snapshot.ts';
import { requestFor, sectionsOn, withTable } from './sources.ts';

function checkGrowth(edit: Edit, { rowCount, fields }: TableInfo): void {
  if (edit.kind === 'insert-rows') checkTableSize(rowCount + edit.rows, fields.length);
  if (edit.kind === 'insert-field') checkTableSize(rowCount, fields.length + 1);
  if (edit.kind !== 'write') return;
  const right = edit.column + maxOf(edit.cells, ({ length }) => length);
  checkTableSize(Math.max(rowCount, edit.row + edit.cells.length), Math.max(fields.length, right));
}

function followRename(snapshot: Snapshot, table: number, from: string, to: string): Definition {
  const definition = renameField(snapshot.definition, sectionsOn(snapshot, table), from, to);
  const reading = definition.tables?.[table];
  const fields = reading?.fields?.map((field) => (field.name === from ? { ...field, name: to } : field));
  return fields ? withReading(definition, table, { ...reading, fields }) : definition;
}

function followRemoval(snapshot: Snapshot, table: number, names: readonly string[]): Definition {
  const { definition } = snapshot;
  const affected = sectionsOn(snapshot, table);
  const stays = ({ field = '' }: { field?: string }) => !names.includes(field);
  const sections = definition.sections.map((section, index) =>
    affected.includes(index)
      ? { ...section, columns: section.columns?.filter(stays), groups: section.groups?.filter(stays) }
      : section,
  );
  return { ...definition, sections };
}

/** The design follows a field that is renamed or deleted. */
function definitionAfter(edit: Edit, snapshot: Snapshot, table: number, { fields }: TableInfo): Definition {
  const names = fields.map(({ name }) => name);
  if (edit.kind === 'rename-field') return followRename(snapshot, table, names[edit.column] ?? '', edit.name);
  if (edit.kind === 'delete-fields')
    return followRemoval(snapshot, table, names.slice(edit.column, edit.column + edit.columns));
  return snapshot.definition;
}

async function apply(report: OpenReport, table: number, edit: Edit): Promise<void> {
  const info = report.pages.outcome.tables[table];
  if (!info) return;
  checkGrowth(edit, info);
  const request = requestFor(report, table);
  const { source } = request;
  const { cells, edits } = source.edited ?? {
    cells: await ask(({ data }) => data.freeze(request)),
    edits: [],
  };
  const edited = {
    cells,
    edits: [...edits, { ...edit, id: crypto.randomUUID() }],
    hasTyping: edit.kind === 'write' || (source.edited?.hasTyping ?? false),
  };
  report.change((old) =>
    withTable({ ...old, definition: definitionAfter(edit, old, table, info) }, table, { ...source, edited }),
  );
}

let lastEdit: Promise<unknown> = Promise.resolve();

/** The first edit of a table waits for the worker, and those typed meanwhile wait their turn. */
export function editTable(report: OpenReport, table: number, edit: Edit): Promise<void> {
  const done = lastEdit.then(() => apply(report, table, edit));
  lastEdit = done.catch(() => {});
  return done;
}
