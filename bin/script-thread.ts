import { parentPort, workerData } from 'node:worker_threads';
import type { ScriptJob } from '../engine/script/model.ts';
import { runScript } from '../engine/script/run.ts';
import type { ThreadMessage } from '../engine/script/watchdog.ts';

const job: ScriptJob = workerData;
const say = (message: ThreadMessage) => parentPort?.postMessage(message, []);

say(await runScript(job, () => say('started')));
