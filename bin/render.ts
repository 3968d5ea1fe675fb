import { basename, extname } from 'node:path';
import { buildDocument } from '../engine/bands/report.ts';
import { readDefinition } from '../engine/data/definition-file.ts';
import type { Definition } from '../engine/definition/schema.ts';
import { suggestDefinition, titleFromFileName } from '../engine/definition/suggest.ts';
import { getChoice } from '../engine/formula/functions/report.ts';
import type { Choice } from '../engine/formula/model.ts';
import { Pagination } from '../engine/layout/pagination.ts';
import { writePdf } from '../engine/output/pdf.ts';
import { runScripts } from '../engine/script/sections.ts';
import { DEFAULT_LOCALE } from '../engine/values/labels.ts';
import { InputError, quote, type Problem } from '../engine/values/problem.ts';
import { findNamed } from '../engine/values/table.ts';
import { wallClock } from '../engine/values/zone.ts';
import { loadFonts } from '../library/fonts.ts';
import { describeNote, readData, type DataOptions } from './data.ts';
import { readWith, writeWhole } from './files.ts';
import { sandbox } from './sandbox.ts';

interface RenderOptions extends DataOptions {
  report?: string;
  out?: string;
  set?: string[];
  table?: string[];
}

/** SOURCE_DATE_EPOCH is the usual way to ask a tool for the same bytes every time. */
function clock(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}

function splitPair(pair: string, usage: string): [name: string, value: string] {
  const at = pair.indexOf('=');
  if (at < 1) throw new InputError(`Write ${usage}, not ${quote(pair)}.`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}

function choicesFor({ parameters = [] }: Definition, pairs: readonly string[]): Choice[] {
  return pairs.reduce((choices: Choice[], pair) => {
    const [name, text] = splitPair(pair, '--set PICKER=VALUE');
    const choice = getChoice(choices, name);
    const [value, to = value] = choice.range ? text.split('..') : [text];
    return choices.with(choices.indexOf(choice), { ...choice, value, to });
  }, parameters);
}

async function readOtherTable(pair: string, design: Definition | undefined, locale: string) {
  const [name, path] = splitPair(pair, '--table NAME=FILE');
  const readings = design?.tables?.map((reading) => ({ ...reading, name: reading.name ?? '' })) ?? [];
  return { name, ...(await readData(path, findNamed(readings, name) ?? {}, locale, design?.timeZone)) };
}

export async function render(path: string, { report, out, sheet, ...options }: RenderOptions): Promise<void> {
  if (out === undefined) throw new InputError('Name the file to write: --out report.pdf');
  if (extname(out).toLowerCase() !== '.pdf')
    throw new InputError(`${quote(out)} does not end in .pdf, the one format that can be written.`);

  const design = report === undefined ? undefined : await readWith(report, readDefinition);
  const locale = options.locale ?? design?.locale ?? DEFAULT_LOCALE;
  const reading = design?.tables?.[0] ?? {};
  const first = {
    name: reading.name ?? '',
    ...(await readData(path, { ...reading, sheet: sheet ?? reading.sheet }, locale, design?.timeZone)),
  };
  const all = [
    first,
    ...(await Promise.all((options.table ?? []).map((pair) => readOtherTable(pair, design, locale)))),
  ];
  const definition =
    design ?? suggestDefinition(first.table, first.title ?? titleFromFileName(basename(path)), locale);

  const warnings: Problem[] = all
    .flatMap(({ notes }) => notes)
    .map((note) => ({ message: describeNote(note) }));
  const warn = (problem: Problem) => warnings.push(problem);
  const now = clock();
  const choices = choicesFor(definition, options.set ?? []);
  const { timeZone } = definition;
  const setting = { tables: all, locale, timeZone, now: wallClock(now, timeZone), choices, warn };
  const outputs = await runScripts(definition, setting, sandbox, (_, lines) =>
    lines.forEach((message) => warn({ message })),
  );
  const document = buildDocument(definition, setting, outputs);
  const pagination = new Pagination(document, await loadFonts(document), warn);
  await writeWhole(out, (stream) => writePdf(pagination, stream, now));
  // Only now, so that a failure is the only line.
  for (const { message } of warnings) console.error(`note: ${message}`);
}
