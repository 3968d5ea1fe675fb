import { msg } from '@lit/localize';
import { wrap, type Remote } from 'comlink';
import type { Language } from './language.ts';
import type { Services } from './report.worker.ts';

export { proxy as callback } from 'comlink';

export type Engine = { [Name in keyof Services]: Remote<Services[Name]> };

/** What the requests that were under way fail with when the user cancels. */
export class Cancelled extends Error {}

let running: { worker: Worker; engine: Engine; ready: Promise<void> } | undefined;
let language: Language = 'en';
const waiting = new Set<(reason: Error) => void>();

function stop(reason: Error): void {
  running?.worker.terminate();
  running = undefined;
  for (const reject of waiting) reject(reason);
}

/** A report that crashes the worker every time must not keep doing so. */
const [MOST_RESTARTS, WITHIN_MS] = [3, 60_000];
let crashes: number[] = [];
let onRestart: (() => void) | undefined;

/** The listener should ask for the pages again. */
export const whenRestarted = (listener: () => void): void => void (onRestart = listener);

function crashed(worker: Worker): void {
  if (running?.worker !== worker) return;
  stop(new Error(msg('The report engine stopped. Your work is not affected: try again.')));
  crashes = [...crashes.filter((time) => Date.now() - time < WITHIN_MS), Date.now()];
  if (crashes.length <= MOST_RESTARTS) onRestart?.();
}

function start(): NonNullable<typeof running> {
  const worker = new Worker(new URL('report.worker.ts', import.meta.url), { type: 'module' });
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- comlink's types do not follow calls into nested objects
  const engine = wrap<Services>(worker) as unknown as Engine;
  worker.addEventListener('error', () => crashed(worker));
  // A worker that is killed says nothing. Where locks are refused, only errors are noticed.
  const lock = crypto.randomUUID();
  engine.life
    .holdLock(lock)
    .then(() => navigator.locks.request(lock, () => crashed(worker)))
    .catch(() => {});
  return { worker, engine, ready: engine.life.useLanguage(language) };
}

/** Asks the worker. Requests name all that they need, so a fresh worker can take over at any time. */
export function ask<T>(request: (engine: Engine) => Promise<T>): Promise<T> {
  const { engine, ready } = (running ??= start());
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    void ready
      .then(() => request(engine))
      .then(resolve, reject)
      .finally(() => waiting.delete(reject));
  });
}

/** Ending the worker is the only way to stop it in the middle of a file. */
export const cancelWork = (): void => stop(new Cancelled());

/** A new worker takes over, since the old one remembers its messages. */
export function speak(chosen: Language): void {
  language = chosen;
  cancelWork();
}
