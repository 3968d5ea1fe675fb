import { basename, extname } from 'node:path';
import { buildDocument } from '../engine/bands/report.ts';
import { readDefinition } from '../engine/data/definition-file.ts';
import { suggestDefinition, titleFromFileName } from '../engine/definition/suggest.ts';
import { Pagination } from '../engine/layout/pagination.ts';
import { writePdf } from '../engine/output/pdf.ts';
import { wallClock } from '../engine/values/calendar.ts';
import { DEFAULT_LOCALE } from '../engine/values/labels.ts';
import { InputError, quote, type Problem } from '../engine/values/problem.ts';
import { describeNote, readData, type DataOptions } from './data.ts';
import { readWith, writeWhole } from './files.ts';
import { readFonts } from './fonts.ts';

interface RenderOptions extends DataOptions {
  report?: string;
  out?: string;
}

export async function render(path: string, { report, out, sheet, ...options }: RenderOptions): Promise<void> {
  if (out === undefined) throw new InputError('Name the file to write: --out report.pdf');
  if (extname(out).toLowerCase() !== '.pdf')
    throw new InputError(`${quote(out)} does not end in .pdf, the one format that can be written.`);

  const design = report === undefined ? undefined : await readWith(report, readDefinition);
  const locale = options.locale ?? design?.locale ?? DEFAULT_LOCALE;
  const reading = design?.tables?.[0] ?? {};
  const { table, notes, title } = await readData(path, { ...reading, sheet: sheet ?? reading.sheet }, locale);
  const definition = design ?? suggestDefinition(table, title ?? titleFromFileName(basename(path)), locale);

  const warnings: Problem[] = notes.map((note) => ({ message: describeNote(note) }));
  const warn = (problem: Problem) => warnings.push(problem);
  const tables = [{ name: reading.name ?? '', table }];
  const document = buildDocument(definition, {
    tables,
    locale,
    now: wallClock(new Date()),
    choices: [],
    warn,
  });
  const pagination = new Pagination(document, await readFonts(), warn);
  await writeWhole(out, (stream) => writePdf(pagination, stream));
  // Only now, so that a failure is the only line.
  for (const { message } of warnings) console.error(`note: ${message}`);
}
