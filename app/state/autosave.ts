import { msg, str } from '@lit/localize';
import { toProblem } from '../../engine/values/problem.ts';
import { saveReport } from '../storage/library.ts';
import { LatestOnly } from './latest-only.ts';
import { showError } from './messages.ts';
import { redraw } from './redraw.ts';
import type { Snapshot } from './snapshot.ts';

export class Autosave {
  status: 'saved' | 'saving' | 'failed' = 'saved';
  private wanted?: Snapshot;
  private hasWarned = false;
  private readonly queue = new LatestOnly<Snapshot>((snapshot) => this.write(snapshot));

  /** `stored` is what the library has of the report, if anything. */
  constructor(
    private readonly id: string,
    private stored?: Snapshot,
  ) {}

  offer(snapshot: Snapshot): void {
    this.wanted = snapshot;
    this.status = 'saving';
    this.queue.offer(snapshot);
  }

  settled(): Promise<void> {
    return this.queue.settled();
  }

  private async write(snapshot: Snapshot): Promise<void> {
    try {
      await saveReport(this.id, snapshot, this.stored);
      this.stored = snapshot;
      this.hasWarned = false;
      if (snapshot === this.wanted) this.status = 'saved';
    } catch (error) {
      this.status = 'failed';
      if (!this.hasWarned) showError(cannotSave(toProblem(error).message));
      this.hasWarned = true;
    }
    redraw();
  }
}

const cannotSave = (reason: string) =>
  msg(
    str`This browser could not save the report. Export the design and save the data to keep them. ${reason}`,
  );
