import { msg, str } from '@lit/localize';
import { Copy, History, Pencil, Trash2 } from 'lucide';
import { abridge, quote } from '../../engine/values/problem.ts';
import { notify } from '../state/messages.ts';
import { refreshLibrary } from '../state/navigation.ts';
import { copyOf, titleOf } from '../state/snapshot.ts';
import { deleteReport, listReports, loadReport, saveReport, type ReportSummary } from '../storage/library.ts';
import type { Action } from '../ui/buttons.ts';
import { askName, confirmWith } from '../ui/dialogs.ts';
import { pickVersion } from './versions.ts';

async function store(...what: Parameters<typeof saveReport>): Promise<void> {
  await saveReport(...what);
  await refreshLibrary();
}

async function rename({ id, definition }: ReportSummary): Promise<void> {
  const title = await askName(msg('Rename the report'), titleOf(definition), msg('Rename'));
  const snapshot = await loadReport(id);
  if (title && snapshot)
    await store(id, { ...snapshot, definition: { ...snapshot.definition, title } }, snapshot);
}

async function duplicate({ id }: ReportSummary): Promise<void> {
  const snapshot = await loadReport(id);
  if (snapshot) await store(crypto.randomUUID(), copyOf(snapshot));
}

async function remove({ id, definition }: ReportSummary): Promise<void> {
  const users = (await listReports()).filter((other) =>
    other.definition.includes?.some((name) => name === definition.name),
  );
  const explanation = msg(
    str`These reports use it, and will lose its look: ${abridge(users.map((user) => quote(titleOf(user.definition))))}.`,
  );
  if (users.length > 0 && !(await confirmWith(msg('Delete a house style?'), explanation, msg('Delete'))))
    return;
  // A report whose data is missing can still be deleted.
  const snapshot = (await loadReport(id).catch(() => undefined)) ?? { definition, tables: [] };
  await deleteReport(id);
  await refreshLibrary();
  const action = { label: msg('Undo'), run: () => store(id, snapshot, snapshot) };
  notify({ message: msg(str`${quote(titleOf(definition))} is deleted.`), action });
}

async function goBack({ id }: ReportSummary): Promise<void> {
  const earlier = await pickVersion(id);
  if (earlier) await store(id, earlier, undefined, true);
}

export const libraryActions = (report: ReportSummary): Action[] => [
  { label: msg('Rename'), icon: Pencil, disabled: report.isDamaged, run: () => rename(report) },
  { label: msg('Duplicate'), icon: Copy, disabled: report.isDamaged, run: () => duplicate(report) },
  { label: msg('Earlier versions'), icon: History, run: () => goBack(report) },
  { label: msg('Delete'), icon: Trash2, run: () => remove(report) },
];
