// The report as a result: files, and the clipboard.

import { msg, str } from '@lit/localize';
import { ask, callback } from '../../workers/client.ts';
import type { Layout } from '../../workers/protocol.ts';
import { notify, withProgress } from '../state/messages.ts';
import type { OpenReport } from '../state/open-report.ts';
import { download } from './transfer.ts';

/** Refuses while there is a mistake: the last good pages are no longer what the report says. */
export async function finishedLayout({ pages }: OpenReport): Promise<Layout> {
  await pages.completed();
  const { error } = pages.outcome;
  if (error) throw new Error(msg(str`Mend this first. ${error.message}`));
  if (!pages.layout) throw new Error(msg('Open data first: there is nothing to print yet.'));
  return pages.layout;
}

export function downloadAs(
  format: 'pdf' | 'html' | 'xlsx' | 'csv' | 'zip',
  report: OpenReport,
): Promise<void> {
  return withProgress(msg('Making the file…'), async (advance) => {
    const { title } = await finishedLayout(report);
    download(await ask((engine) => engine.report.file(format, callback(advance))), title, format);
  });
}

export async function copyForMail(report: OpenReport): Promise<void> {
  const copy = finishedLayout(report).then(() => ask((engine) => engine.report.forMail()));
  // Safari only lets a click write to the clipboard at once, so the content is promised.
  const item = new ClipboardItem({
    'text/html': copy.then(({ html }) => html),
    'text/plain': copy.then(({ text }) => text),
  });
  await Promise.all([copy, navigator.clipboard.write([item])]);
  notify({ message: msg('The report is copied. Paste it into your e-mail.') });
}
