import { msg, str } from '@lit/localize';
import { toProblem } from '../../engine/values/problem.ts';
import { Conflict, loadReport, saveReport, versionOf } from '../storage/library.ts';
import { LatestOnly } from './latest-only.ts';
import { showError } from './messages.ts';
import { redraw } from './redraw.ts';
import type { Snapshot } from './snapshot.ts';

export class Autosave {
  /** Called when another tab has saved first. Nothing was overwritten. */
  onConflict?: () => void;
  private wanted?: Snapshot;
  private hasFailed = false;
  private awaited = 0;
  private readonly queue = new LatestOnly<Snapshot>((snapshot) => this.write(snapshot));

  /** `stored` is what the library has of the report, if anything. */
  constructor(
    private readonly id: string,
    private stored?: Snapshot,
  ) {
    this.wanted = stored;
  }

  get status(): 'saved' | 'saving' | 'failed' {
    if (this.hasFailed) return 'failed';
    return this.wanted === this.stored && this.awaited === 0 && !this.queue.isBusy ? 'saved' : 'saving';
  }

  offer(snapshot: Snapshot): void {
    this.wanted = snapshot;
    this.queue.offer(snapshot);
    void this.settled().then(redraw);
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
      await saveReport(this.id, snapshot, this.stored);
      this.stored = snapshot;
      this.hasFailed = false;
    } catch (error) {
      if (error instanceof Conflict) this.onConflict?.();
      else if (!this.hasFailed) showError(cannotSave(toProblem(error).message));
      this.hasFailed = true;
    }
  }
}

const cannotSave = (reason: string) =>
  msg(
    str`This browser could not save the report. Export the design and save the data to keep them. ${reason}`,
  );
