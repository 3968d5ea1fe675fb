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

/** Writes all or nothing. Tables that are the same as in `stored` are left alone. */
export async function saveReport(
  id: string,
  { definition, tables }: Snapshot,
  stored?: Snapshot,
): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const blobs = transaction.objectStore('blobs');
  const keep = async ({ key, blob }: Content) => (await blobs.getKey(key)) ?? blobs.put(blob, key);
  const changed = tables.filter((table) => !stored?.tables.includes(table));
  const tableIds = tables.map((table) => table.id);
  await Promise.all([
    transaction.objectStore('reports').put({ id, definition, tableIds, modified: Date.now() }),
    ...changed.map((table) => transaction.objectStore('tables').put(toStored(table))),
    ...changed.flatMap(({ file, edited }) => [file && keep(file), edited && keep(edited.cells)]),
    transaction.done,
  ]);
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
