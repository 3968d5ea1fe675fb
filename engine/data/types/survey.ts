import { groupBy, sumOf, tally } from '../../values/collections.ts';
import type { Cell, GridColumn } from '../model.ts';
import { bareText, lookOf, type Kind, type Look } from './kinds.ts';

/** `text` is what is read, and `cell` is what the file has. */
export type Entry<K extends Kind = Kind> = Look & { kind: K; cell: Cell; text: string; count: number };

/** The different cells of a column, each looked at once. */
export class Survey {
  private readonly byKind: Map<Kind, Entry[]>;

  constructor(readonly entries: readonly Entry[]) {
    this.byKind = groupBy(entries, ({ kind }) => kind);
  }

  /** The same cells, each read as the text that `respell` gives for it. */
  respelled(respell: (entry: Entry) => string): Survey {
    return new Survey(
      this.entries.map((entry) => {
        const text = respell(entry);
        return text === entry.text ? entry : { ...lookOf(text), cell: entry.cell, text, count: entry.count };
      }),
    );
  }

  matching(pattern: RegExp): Entry[] {
    return this.entries.filter(({ text }) => pattern.test(text));
  }

  of<K extends Kind>(kind: K): Entry<K>[] {
    return (this.byKind.get(kind) ?? []).filter((entry): entry is Entry<K> => entry.kind === kind);
  }

  /** How many cells are of these kinds. */
  count(...kinds: Kind[]): number {
    return sumOf(kinds, (kind) => sumOf(this.byKind.get(kind) ?? [], (entry) => entry.count));
  }
}

function entriesOf(cells: readonly Cell[]): Entry[] {
  return Array.from(tally(cells), ([cell, count]) =>
    Object.assign(lookOf(cell), { cell, text: bareText(cell), count }),
  );
}

// An edit leaves the other columns as they are, so only the edited one is looked at again.
const surveys = new WeakMap<readonly Cell[], Survey>();

export function surveyOf({ cells }: GridColumn): Survey {
  const survey = surveys.get(cells) ?? new Survey(entriesOf(cells));
  surveys.set(cells, survey);
  return survey;
}
