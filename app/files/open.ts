import { msg, str } from '@lit/localize';
import { quote } from '../../engine/values/problem.ts';
import { ask } from '../../workers/client.ts';
import { addTable } from '../data/actions/tables.ts';
import { appendData } from '../data/actions/append.ts';
import { replaceData } from '../data/actions/replace.ts';
import { notify } from '../state/messages.ts';
import { openNewReport, refreshLibrary, screen } from '../state/navigation.ts';
import type { OpenReport } from '../state/open-report.ts';
import { browserLocale, madeHere, tableName } from '../state/snapshot.ts';
import { isBackup, restoreBackup } from '../storage/backup.ts';
import { askWhich } from '../ui/dialogs.ts';
import { importDesign } from './import-design.ts';
import { reading, sourceOf, suggestFor } from './read.ts';

export async function restoreFrom(file: File): Promise<void> {
  const count = await reading(file.name, () => restoreBackup(file));
  await refreshLibrary();
  notify({
    message:
      count > 0 ? msg(str`Reports restored: ${count}.`) : msg('Everything in this backup is here already.'),
  });
}

async function newReportFrom(file: File): Promise<void> {
  const source = await sourceOf(file);
  const definition = await suggestFor({ source, reading: {}, locale: browserLocale() });
  const report = openNewReport({ definition: madeHere(definition), tables: [source] });
  const { pages } = report;
  await pages.caughtUp();
  report.look({ offersReport: true });
  const [shown = 0, all = 0] = [
    definition.sections[0]?.columns?.length,
    pages.outcome.tables[0]?.fields.length,
  ];
  if (shown < all)
    notify({
      message: msg(str`The report shows ${shown} of the ${all} fields. “Add a column” has the others.`),
    });
}

async function newReportInstead(file: File): Promise<void> {
  await newReportFrom(file);
  notify({ message: msg('This is a new report. The one before is saved, on the start screen.') });
}

const isDesign = (file: File) => reading(file.name, () => ask(({ design }) => design.recognises(file)));

/** Makes a new report, unless the open one is still waiting for its data. */
export async function openFile(file: File): Promise<void> {
  if (await isBackup(file)) return restoreFrom(file);
  if (await isDesign(file)) return importDesign(file);
  const { report } = screen;
  if (!report) return newReportFrom(file);
  return report.hasPages ? newReportInstead(file) : addTable(report, file);
}

function askWhatToDo(report: OpenReport, file: File) {
  const { table } = report.view;
  const { definition, tables } = report.snapshot;
  const name = tables.length > 1 ? quote(tableName(definition, table)) : msg('the data');
  return askWhich<() => Promise<void>>(msg(str`What should happen with ${quote(file.name)}?`), [
    {
      label: msg(str`Replace ${name}`),
      detail: msg('The design stays, and shows the new results.'),
      value: () => replaceData(report, table, file),
    },
    {
      label: msg(str`Append to ${name}`),
      detail: msg('New rows are added, and known rows can be updated.'),
      value: () => appendData(report, table, file),
    },
    {
      label: msg('Add as another table'),
      detail: msg('For a list that belongs with this one, such as the players.'),
      value: () => addTable(report, file),
    },
    {
      label: msg('Start a new report'),
      detail: msg('This report stays saved as it is.'),
      value: () => newReportFrom(file),
    },
  ]);
}

/** For a file that was dropped or pasted, which may be meant for the open report. */
export async function receiveFile(file: File): Promise<void> {
  const { report } = screen;
  if (!report?.snapshot.tables.length || (await isBackup(file)) || (await isDesign(file)))
    return openFile(file);
  const chosen = await askWhatToDo(report, file);
  return chosen?.();
}
