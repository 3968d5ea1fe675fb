import { msg } from '@lit/localize';
import { migrate } from '../../engine/definition/migrate.ts';
import type { Content, TableSource } from '../../workers/protocol.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { atomically, database, type StoredReport, type StoredTable, type Transaction } from './database.ts';
import { keepVersion } from './history.ts';
import { damaged, fromStored, isSound, snapshotOf, toStored } from './records.ts';

export interface ReportSummary extends StoredReport {
  fileNames: string[];
  isDamaged?: boolean;
}

async function storedTable(id: string): Promise<StoredTable> {
  const stored = await (await database()).get('tables', id);
  if (!stored) throw damaged();
  return stored;
}

export const loadTable = async (id: string): Promise<TableSource> => fromStored(await storedTable(id));

export async function loadReport(id: string): Promise<Snapshot | undefined> {
  const stored = await (await database()).get('reports', id);
  if (stored === undefined) return undefined;
  if (!isSound(stored)) throw damaged();
  return snapshotOf({
    definition: stored.definition,
    tables: await Promise.all(stored.tableIds.map(storedTable)),
  });
}

/** Another tab saved the report, or one of its tables, since this one read it. */
export class Conflict extends Error {}

const versionOfTable = ({ file, edited }: StoredTable) =>
  [file, edited?.cells, edited?.edits.at(-1)?.id].join();
const versionOfReport = ({ definition, tableIds }: Pick<StoredReport, 'definition' | 'tableIds'>) =>
  JSON.stringify([migrate(definition), tableIds]);
const idsOf = ({ tables }: Snapshot) => tables.map(({ id }) => id);

export const versionOf = (snapshot: Snapshot): string =>
  [
    versionOfReport({ ...snapshot, tableIds: idsOf(snapshot) }),
    ...snapshot.tables.map(toStored).map(versionOfTable),
  ].join();

/** Whether saving the table would change one that is stored under its id. */
export async function clashes(table: TableSource): Promise<boolean> {
  const stored = await (await database()).get('tables', table.id);
  return stored !== undefined && versionOfTable(stored) !== versionOfTable(toStored(table));
}

const saves = new BroadcastChannel('tallysheet');

export const onSavedElsewhere = (listener: () => void): void => saves.addEventListener('message', listener);

async function saveTable(
  transaction: Transaction,
  table: TableSource,
  old: TableSource | undefined,
): Promise<void> {
  const [tables, blobs] = [transaction.objectStore('tables'), transaction.objectStore('blobs')];
  const found = await tables.get(table.id);
  if (found && old === table) return;
  const isKnown = (version: StoredTable) =>
    [old, table].some((each) => each && versionOfTable(toStored(each)) === versionOfTable(version));
  if (found && old && !isKnown(found)) throw new Conflict();
  const keep = async (content?: Content) =>
    content && ((await blobs.getKey(content.key)) ?? blobs.put(content.blob, content.key));
  await Promise.all([tables.put(toStored(table)), keep(table.file), keep(table.edited?.cells)]);
}

/**
 * `before` is what the library is believed to hold: tables that are still so are left alone.
 * At a milestone, what it holds goes into the report's history.
 */
export async function saveReport(
  id: string,
  snapshot: Snapshot,
  before?: Snapshot,
  isMilestone = false,
): Promise<void> {
  await atomically(async (transaction) => {
    const reports = transaction.objectStore('reports');
    const found = await reports.get(id);
    if (isSound(found)) {
      if (before && versionOfReport(found) !== versionOfReport({ ...before, tableIds: idsOf(before) }))
        throw new Conflict();
      await keepVersion(transaction, found, isMilestone);
    }
    for (const table of snapshot.tables)
      await saveTable(
        transaction,
        table,
        before?.tables.find((each) => each.id === table.id),
      );
    await reports.put({
      id,
      definition: snapshot.definition,
      tableIds: idsOf(snapshot),
      modified: Date.now(),
    });
  });
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
  saves.postMessage(id);
}

/** Each is read on its own, so that one that cannot be read does not hide the others. */
async function summaryOf(id: string): Promise<ReportSummary> {
  try {
    const report = await (await database()).get('reports', id);
    if (!isSound(report)) throw damaged();
    const tables = await Promise.all(report.tableIds.map(storedTable));
    return { ...report, fileNames: tables.flatMap(({ fileName }) => fileName || []) };
  } catch {
    const definition = {
      format: 'tallysheet' as const,
      version: 1 as const,
      title: msg('Damaged report'),
      sections: [],
    };
    return { id, definition, tableIds: [], modified: 0, fileNames: [], isDamaged: true };
  }
}

/** Newest first. */
export async function listReports(): Promise<ReportSummary[]> {
  const reports = await Promise.all((await (await database()).getAllKeys('reports')).map(summaryOf));
  return reports.toSorted((a, b) => b.modified - a.modified);
}

export async function deleteReport(id: string): Promise<void> {
  await (await database()).delete('reports', id);
}
