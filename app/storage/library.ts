import { msg } from '@lit/localize';
import type { Content, TableSource } from '../../workers/protocol.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { database, STORES, type StoredReport, type StoredTable } from './database.ts';

export interface ReportSummary extends StoredReport {
  fileNames: string[];
}

const damaged = () => new Error(msg('The data of this report is missing from the browser’s storage.'));

function toStored({ file, edited, ...table }: TableSource): StoredTable {
  return { ...table, file: file?.key, edited: edited && { ...edited, cells: edited.cells.key } };
}

async function loadContent(key: string): Promise<Content> {
  const blob = await (await database()).get('blobs', key);
  if (!blob) throw damaged();
  return { key, blob };
}

export async function loadTable(id: string): Promise<TableSource> {
  const stored = await (await database()).get('tables', id);
  if (!stored) throw damaged();
  const { file, edited, ...table } = stored;
  return {
    ...table,
    file: file === undefined ? undefined : await loadContent(file),
    edited: edited && { ...edited, cells: await loadContent(edited.cells) },
  };
}

export async function loadReport(id: string): Promise<Snapshot | undefined> {
  const stored = await (await database()).get('reports', id);
  return (
    stored && { definition: stored.definition, tables: await Promise.all(stored.tableIds.map(loadTable)) }
  );
}

/** Another tab saved the report, or one of its tables, since this one read it. */
export class Conflict extends Error {}

const versionOfTable = ({ file, edited }: StoredTable) =>
  [file, edited?.cells, edited?.edits.at(-1)?.id].join();
const versionOfReport = ({ definition, tableIds }: Pick<StoredReport, 'definition' | 'tableIds'>) =>
  JSON.stringify([definition, tableIds]);
const idsOf = ({ tables }: Snapshot) => tables.map(({ id }) => id);

export const versionOf = (snapshot: Snapshot): string =>
  [
    versionOfReport({ ...snapshot, tableIds: idsOf(snapshot) }),
    ...snapshot.tables.map(toStored).map(versionOfTable),
  ].join();

const saves = new BroadcastChannel('tallysheet');

export const onSavedElsewhere = (listener: () => void): void => saves.addEventListener('message', listener);

/** Writes all or nothing. `before` is what the library is believed to hold: tables that are still so are left alone. */
export async function saveReport(id: string, snapshot: Snapshot, before?: Snapshot): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [reports, tables, blobs] = [
    transaction.objectStore('reports'),
    transaction.objectStore('tables'),
    transaction.objectStore('blobs'),
  ];
  const keep = async (content?: Content) =>
    content && ((await blobs.getKey(content.key)) ?? blobs.put(content.blob, content.key));
  const saveTable = async (table: TableSource) => {
    const [old, found] = [before?.tables.find((each) => each.id === table.id), await tables.get(table.id)];
    if (found && old === table) return;
    const isKnown = (version: StoredTable) =>
      [old, table].some((each) => each && versionOfTable(toStored(each)) === versionOfTable(version));
    if (found && old && !isKnown(found)) throw new Conflict();
    await Promise.all([tables.put(toStored(table)), keep(table.file), keep(table.edited?.cells)]);
  };
  const write = async () => {
    const found = await reports.get(id);
    if (found && before && versionOfReport(found) !== versionOfReport({ ...before, tableIds: idsOf(before) }))
      throw new Conflict();
    for (const table of snapshot.tables) await saveTable(table);
    await reports.put({
      id,
      definition: snapshot.definition,
      tableIds: idsOf(snapshot),
      modified: Date.now(),
    });
  };
  const undoAll = (error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  };
  await Promise.all([write().catch(undoAll), transaction.done]);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
  saves.postMessage(id);
}

/** Newest first. */
export async function listReports(): Promise<ReportSummary[]> {
  const opened = await database();
  const fileNames = new Map((await opened.getAll('tables')).map(({ id, fileName }) => [id, fileName]));
  return (await opened.getAll('reports'))
    .map((report) => ({ ...report, fileNames: report.tableIds.flatMap((id) => fileNames.get(id) || []) }))
    .toSorted((a, b) => b.modified - a.modified);
}

export async function deleteReport(id: string): Promise<void> {
  await (await database()).delete('reports', id);
}

/** Removes the tables and blobs that no report uses. Undo needs them until the app is started again. */
export async function sweep(): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [tables, blobs] = [transaction.objectStore('tables'), transaction.objectStore('blobs')];
  const tableIds = new Set(
    (await transaction.objectStore('reports').getAll()).flatMap((each) => each.tableIds),
  );
  const keys = new Set<string | undefined>();
  for (const { id, file, edited } of await tables.getAll()) {
    if (tableIds.has(id)) keys.add(file).add(edited?.cells);
    else await tables.delete(id);
  }
  for (const key of await blobs.getAllKeys()) if (!keys.has(key)) await blobs.delete(key);
  await transaction.done;
}
