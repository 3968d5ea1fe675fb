import { msg } from '@lit/localize';
import type { Sandbox } from '../engine/script/model.ts';
import { watched, type ThreadMessage } from '../engine/script/watchdog.ts';

/** A worker for each run, so that ending it leaves the tables and the pages where they are. */
export const sandbox: Sandbox = (job) => {
  const worker = new Worker(new URL('script.worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(job, []);
  return watched({
    listen(onMessage, onError) {
      worker.addEventListener('message', ({ data }: MessageEvent<ThreadMessage>) => onMessage(data));
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        onError(
          new Error(msg('The script engine could not be loaded. Go online, and load this page again.')),
        );
      });
    },
    end: () => worker.terminate(),
  });
};
