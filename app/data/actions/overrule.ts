import type { FieldReading, Reading } from '../../../engine/definition/reading.ts';
import { findNamed } from '../../../engine/values/table.ts';
import { ask } from '../../../workers/client.ts';
import type { TableRequest } from '../../../workers/protocol.ts';
import { suggestFor } from '../../files/read.ts';
import type { OpenReport } from '../../state/open-report.ts';
import { withReading } from '../../state/snapshot.ts';
import { confirmOverwrite, isByHand } from './replace.ts';
import { requestFor, sectionsOn, withTable } from './sources.ts';

export function overruleField(report: OpenReport, table: number, change: FieldReading): void {
  const { reading } = requestFor(report, table);
  const others = reading.fields?.filter(({ name }) => name !== change.name) ?? [];
  const fields = [...others, { ...findNamed(reading.fields ?? [], change.name), ...change }];
  report.definition.update((old) => withReading(old, table, { ...reading, fields }));
}

export async function overruleFile(report: OpenReport, table: number, change: Reading): Promise<void> {
  const known = requestFor(report, table);
  if (isByHand(known.source) && !(await confirmOverwrite())) return;
  const request = {
    ...known,
    source: { ...known.source, edited: undefined },
    reading: { ...known.reading, ...change },
  };
  await readAnew(report, table, request);
}

/** Where the table then has other fields, its sections get the columns that suit them. */
export async function readAnew(report: OpenReport, table: number, request: TableRequest): Promise<void> {
  const known = requestFor(report, table);
  const suggested = await suggestFor(request);
  const { matches } = await ask(({ data }) => data.compare(known, request, report.snapshot.definition));
  const fits = matches.every(({ isSure, isUsed }) => isSure || !isUsed);
  report.change((old) => {
    const unfit = fits ? [] : sectionsOn(old, table);
    const sections = old.definition.sections.map((section, index) =>
      unfit.includes(index) ? { ...section, steps: [], groups: [], ...suggested.sections[0] } : section,
    );
    return withTable(
      { ...old, definition: { ...old.definition, sections } },
      table,
      request.source,
      request.reading,
    );
  });
}
