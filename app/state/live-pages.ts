import { toProblem } from '../../engine/values/problem.ts';
import { ask } from '../../workers/client.ts';
import type { Layout, Outcome, ReportRequest } from '../../workers/protocol.ts';
import { LatestOnly } from './latest-only.ts';
import { redraw } from './redraw.ts';

/** Keeps the worker's pages in step with the report. */
export class LivePages {
  outcome: Outcome = { tables: [], stages: [], pickers: [], logs: [], equivalents: [], warnings: [] };
  /** Of the last good pages, which stay while there is an error. */
  layout?: Layout;
  /** Whether the outcome is still that of an earlier state of the report. */
  isBehind = false;
  private wanted?: ReportRequest;
  private counting?: Promise<void>;
  private readonly queue = new LatestOnly<ReportRequest>((request) => this.update(request));

  offer(request: ReportRequest): void {
    this.wanted = request;
    this.isBehind = true;
    this.queue.offer(request);
  }

  /** Waits for the outcome of the latest change. */
  caughtUp(): Promise<void> {
    return this.queue.settled();
  }

  /** Waits until the last page is laid out too. */
  async completed(): Promise<void> {
    await this.caughtUp();
    await this.counting;
  }

  private async update(request: ReportRequest): Promise<void> {
    try {
      this.outcome = await ask(({ report }) => report.update(request));
      this.layout = this.outcome.layout ?? this.layout;
      if (this.outcome.layout?.isComplete === false) this.counting = this.count(this.outcome.layout);
    } catch (error) {
      this.outcome = { ...this.outcome, error: toProblem(error) };
    }
    this.isBehind = request !== this.wanted;
    redraw();
  }

  private async count({ revision }: Layout): Promise<void> {
    const layout = await ask(({ report }) => report.complete(revision));
    if (layout && this.layout?.revision === revision) this.layout = layout;
    redraw();
  }
}
