import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Definition } from '../../engine/definition/schema.ts';
import type { TableSource } from '../../workers/protocol.ts';

// Users' work is stored in these shapes: a change to them needs a new entry in `UPGRADES`.

export interface StoredReport {
  id: string;
  definition: Definition;
  /** Several reports may name the same table. */
  tableIds: string[];
  modified: number;
}

/** A table with the keys of its blobs in their place, so that an edit does not write them again. */
export interface StoredTable extends Omit<TableSource, 'file' | 'edited'> {
  file?: string;
  edited?: Omit<NonNullable<TableSource['edited']>, 'cells'> & { cells: string };
}

/** A report as it once was. */
export interface StoredVersion {
  definition: Definition;
  tables: StoredTable[];
  modified: number;
}

interface Schema extends DBSchema {
  reports: { key: string; value: StoredReport };
  tables: { key: string; value: StoredTable };
  blobs: { key: string; value: Blob };
  history: { key: [report: string, modified: number]; value: StoredVersion };
}

const STORES = ['reports', 'tables', 'blobs', 'history'] as const;

/** The first makes version 1, the second turns that into version 2, and so on. */
const UPGRADES: ((old: IDBPDatabase<Schema>) => void)[] = [
  (created) => {
    created.createObjectStore('reports', { keyPath: 'id' });
    created.createObjectStore('tables', { keyPath: 'id' });
    created.createObjectStore('blobs');
    created.createObjectStore('history');
  },
];

let opened: Promise<IDBPDatabase<Schema>> | undefined;

export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => (opened = undefined);
  opened ??= openDB<Schema>('tallysheet', UPGRADES.length, {
    upgrade: (old, from) => UPGRADES.slice(from).forEach((upgrade) => upgrade(old)),
    // A newer version in another tab can only upgrade once this one lets go.
    blocking: () => void opened?.then((old) => old.close()).then(forget),
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}

export type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

/** Writes all or nothing, and is only done once it is on the disk. */
export async function atomically(write: (transaction: Transaction) => Promise<void>): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite', { durability: 'strict' });
  const undoAll = (error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  };
  await Promise.all([write(transaction).catch(undoAll), transaction.done]);
}
