import { groupBy, sumOf, tally } from '../../values/collections.ts';
import type { Cell, GridColumn } from '../model.ts';
import { lookOf, type Kind, type Look } from './kinds.ts';

export type Entry<K extends Kind = Kind> = Look & { kind: K; cell: Cell; count: number };

/** The different cells of a column, each looked at once. */
export class Survey {
  readonly entries: readonly Entry[];
  private readonly byKind: Map<Kind, Entry[]>;

  constructor(cells: readonly Cell[]) {
    this.entries = Array.from(tally(cells), ([cell, count]) => Object.assign(lookOf(cell), { cell, count }));
    this.byKind = groupBy(this.entries, ({ kind }) => kind);
  }

  of<K extends Kind>(kind: K): Entry<K>[] {
    return (this.byKind.get(kind) ?? []).filter((entry): entry is Entry<K> => entry.kind === kind);
  }

  /** How many cells are of these kinds. */
  count(...kinds: Kind[]): number {
    return sumOf(kinds, (kind) => sumOf(this.byKind.get(kind) ?? [], (entry) => entry.count));
  }
}

// An edit leaves the other columns as they are, so only the edited one is looked at again.
const surveys = new WeakMap<readonly Cell[], Survey>();

export function surveyOf({ cells }: GridColumn): Survey {
  const survey = surveys.get(cells) ?? new Survey(cells);
  surveys.set(cells, survey);
  return survey;
}
