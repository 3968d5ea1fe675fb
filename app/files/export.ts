import { msg, str } from '@lit/localize';
import { ask } from '../../workers/client.ts';
import type { Layout } from '../../workers/protocol.ts';
import { withProgress } from '../state/messages.ts';
import type { OpenReport } from '../state/open-report.ts';
import { titleOf } from '../state/snapshot.ts';
import { download } from './transfer.ts';

/** Refuses while there is a mistake: the last good pages are no longer what the report says. */
export async function finishedLayout({ pages }: OpenReport): Promise<Layout> {
  await pages.completed();
  const { error } = pages.outcome;
  if (error) throw new Error(msg(str`Mend this first. ${error.message}`));
  if (!pages.layout) throw new Error(msg('Open data first: there is nothing to print yet.'));
  return pages.layout;
}

export function downloadPdf(report: OpenReport): Promise<void> {
  return withProgress(msg('Making the PDF…'), async () => {
    const { title } = await finishedLayout(report);
    download(await ask((engine) => engine.report.pdf()), title, 'pdf');
  });
}

export function exportDesign({ snapshot: { definition } }: OpenReport): void {
  const blob = new Blob([`${JSON.stringify(definition, null, 2)}\n`], { type: 'application/json' });
  download(blob, titleOf(definition), 'tallysheet.json');
}
