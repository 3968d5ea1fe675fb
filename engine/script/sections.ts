import { msg, str } from '@lit/localize';
import type { ScriptOutputs } from '../bands/report.ts';
import { tableOfSection } from '../bands/sections.ts';
import type { Definition } from '../definition/schema.ts';
import type { Setting } from '../formula/model.ts';
import { InputError } from '../values/problem.ts';
import { stageCache } from '../values/stage-cache.ts';
import { getTable } from '../values/table.ts';
import { SCRIPT_FILE, SCRIPT_LIMITS, type Sandbox, type ScriptFailure, type ScriptResult } from './model.ts';
import { parametersFor, recordsFor } from './records.ts';

function causeOf({ kind, message = '' }: ScriptFailure): string {
  const { seconds, megabytes, outputCharacters } = SCRIPT_LIMITS;
  return {
    error: message,
    time: msg(str`It ran for more than ${seconds} seconds, and was stopped. Does a loop never end?`),
    memory: msg(str`It needed more than ${megabytes} MB of memory, and was stopped.`),
    recursion: msg('Its calls went too deep, and it was stopped. Does a function call itself without end?'),
    output: msg(str`It printed more than ${outputCharacters.toLocaleString('en')} characters.`),
    undeclared: msg('It must declare reportDefinition.'),
  }[kind];
}

function errorOf(failure: ScriptFailure, code: string, part: string): InputError {
  const { stack = '', band, record } = failure;
  const [line, column = 1] =
    /^:(\d+)(?::(\d+))?/
      .exec(stack.split(SCRIPT_FILE)[1] ?? '')
      ?.slice(1)
      .filter(Boolean)
      .map(Number) ?? [];
  const places = [
    line && msg(str`line ${line}`),
    band && msg(str`in ${band}`),
    record && msg(str`record ${record}`),
  ].filter(Boolean);
  const before = code.split('\n').slice(0, (line ?? 1) - 1);
  const offset = line && before.reduce((length, text) => length + text.length + 1, 0) + column - 1;
  return new InputError(`${[msg('Script'), ...places].join(', ')}: ${causeOf(failure)}`, part, offset);
}

/** A script that failed is not run again either, or every edit would wait for its endless loop. */
const cached = stageCache<Promise<ScriptResult>>(3);

/** Runs each script section on its rows. `onLogs` hears of a section's lines also when its script fails. */
export async function runScripts(
  definition: Definition,
  setting: Setting,
  sandbox: Sandbox,
  onLogs: (section: number, lines: string[]) => void,
): Promise<ScriptOutputs> {
  const outputs = new Map<number, string>();
  for (const [index, section] of definition.sections.entries()) {
    const { kind, code = '' } = section;
    if (kind !== 'script') continue;
    // Building the document runs the steps again, and passes their warnings on.
    const table = tableOfSection(section, index, { ...setting, warn() {} });
    const source = getTable(setting.tables, section.table);
    const parameters = parametersFor(definition.parameters ?? [], setting.choices, source, setting.locale);
    const {
      logs,
      output = '',
      failure,
    } = await cached(table, [code, parameters], () =>
      sandbox({ code, parameters, records: recordsFor(table, source) }),
    );
    onLogs(index, logs);
    if (failure) throw errorOf(failure, code, `sections.${index}.code`);
    outputs.set(index, output);
  }
  return outputs;
}
