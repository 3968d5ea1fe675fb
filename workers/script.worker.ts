import type { ScriptJob } from '../engine/script/model.ts';
import { runScript } from '../engine/script/run.ts';
import type { ThreadMessage } from '../engine/script/watchdog.ts';

const say = (message: ThreadMessage) => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<ScriptJob>) => {
  runScript(data, () => say('started')).then(say, reportError);
});
