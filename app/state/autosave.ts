import { msg } from '@lit/localize';
import { toProblem } from '../../engine/values/problem.ts';
import { Conflict, loadReport, saveReport, versionOf } from '../storage/library.ts';
import { LatestOnly } from './latest-only.ts';
import { redraw } from './redraw.ts';
import { keepSafe } from './safekeeping.ts';
import type { Snapshot } from './snapshot.ts';

export class Autosave {
  /** Called when another tab has saved first. Nothing was overwritten. */
  onConflict?: () => void;
  private wanted?: Snapshot;
  /** Why the latest change is not saved. */
  failure?: string;
  private awaited = 0;
  /** What was there when the report was opened is worth keeping. */
  private isAtMilestone = true;
  private readonly queue = new LatestOnly<Snapshot>((snapshot) => this.write(snapshot));

  /** `stored` is what the library has of the report, if anything. */
  constructor(
    private readonly id: string,
    private stored?: Snapshot,
  ) {
    this.wanted = stored;
  }

  get status(): 'saved' | 'saving' | 'failed' {
    if (this.failure !== undefined) return 'failed';
    return this.wanted === this.stored && this.awaited === 0 && !this.queue.isBusy ? 'saved' : 'saving';
  }

  offer(snapshot: Snapshot): void {
    this.wanted = snapshot;
    this.queue.offer(snapshot);
    void this.settled().then(redraw);
  }

  markMilestone(): void {
    this.isAtMilestone = true;
  }

  /** A change is on its way, so the report does not count as saved. */
  expect(change: Promise<unknown>): void {
    this.awaited++;
    redraw();
    void change.finally(() => this.awaited--).then(redraw);
  }

  settled(): Promise<void> {
    return this.queue.settled();
  }

  /** Hands over what another tab saved, unless this one has changes of its own. */
  async takeNewer(use: (snapshot: Snapshot) => void): Promise<void> {
    const { stored } = this;
    const found = await loadReport(this.id);
    if (
      !found ||
      !stored ||
      stored !== this.stored ||
      this.status !== 'saved' ||
      versionOf(found) === versionOf(stored)
    )
      return;
    use((this.wanted = this.stored = found));
  }

  private async write(snapshot: Snapshot): Promise<void> {
    try {
      await saveReport(
        this.id,
        snapshot,
        this.stored,
        this.isAtMilestone || losesData(this.stored, snapshot),
      );
      [this.stored, this.failure, this.isAtMilestone] = [snapshot, undefined, false];
      keepSafe();
    } catch (error) {
      if (error instanceof Conflict) this.onConflict?.();
      this.failure = reasonOf(error);
    }
  }
}

/** Whether a table is taken out, or gets another file. A file that is followed does that all the time. */
const losesData = (old: Snapshot | undefined, next: Snapshot) =>
  old?.tables.some(
    ({ id, file, edited }) =>
      !next.tables.some(
        (table) =>
          table.id === id &&
          (table.link ??
            (table.file?.key === file?.key && (!edited || table.edited?.cells.key === edited.cells.key))),
      ),
  ) ?? false;

function reasonOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return msg('Its storage is full.');
  return name === 'VersionError' ? msg('Tallysheet was updated in another tab.') : toProblem(error).message;
}
