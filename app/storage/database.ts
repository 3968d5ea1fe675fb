import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Definition } from '../../engine/definition/schema.ts';
import type { TableSource } from '../../workers/protocol.ts';

// Users' work is stored in these shapes: a change to them needs a new version and a migration.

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

interface Schema extends DBSchema {
  reports: { key: string; value: StoredReport };
  tables: { key: string; value: StoredTable };
  blobs: { key: string; value: Blob };
}

export const STORES = ['reports', 'tables', 'blobs'] as const;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => (opened = undefined);
  opened ??= openDB<Schema>('tallysheet', 1, {
    upgrade(created) {
      created.createObjectStore('reports', { keyPath: 'id' });
      created.createObjectStore('tables', { keyPath: 'id' });
      created.createObjectStore('blobs');
    },
    // A newer version in another tab can only upgrade once this one lets go.
    blocking: () => void opened?.then((old) => old.close()).then(forget),
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}
