import { msg, str } from '@lit/localize';
import type { Definition } from '../../../engine/definition/schema.ts';
import { quote } from '../../../engine/values/problem.ts';
import type { TableSource } from '../../../workers/protocol.ts';
import { notify } from '../../state/messages.ts';
import type { OpenReport } from '../../state/open-report.ts';
import { confirmWith } from '../../ui/dialogs.ts';
import { followFit } from './follow.ts';
import { incomingTable, missingInWords } from './incoming.ts';
import { requestFor, withTable } from './sources.ts';

export const confirmOverwrite = (): Promise<boolean> =>
  confirmWith(
    msg('Overwrite typed-in results?'),
    msg(
      'This table was edited by hand, and those changes are not in the file. To keep a copy, cancel and use “Save as” first.',
    ),
    msg('Overwrite'),
  );

export const isByHand = ({ edited }: TableSource): boolean => edited?.isByHand ?? false;

export const confirmMissing = (names: readonly string[]): Promise<boolean> =>
  confirmWith(msg('Some fields are missing'), missingInWords(names), msg('Go on without them'));

export async function replaceData(
  report: OpenReport,
  index: number,
  file: File,
  link?: TableSource['link'],
): Promise<void> {
  const incoming = await incomingTable(report, index, file, 'used');
  if (!incoming) return;
  const { request, missing, wasAsked } = incoming;
  const { isSample } = requestFor(report, index).source;
  if (missing.length > 0 && !(isSample && wasAsked) && !(await confirmMissing(missing))) return;
  if (isByHand(requestFor(report, index).source) && !(await confirmOverwrite())) return;
  const plain = (definition: Definition) =>
    isSample && definition.subtitle === msg('Made-up data')
      ? { ...definition, subtitle: undefined }
      : definition;
  report.change((old) =>
    withTable(
      { ...old, definition: plain(followFit(old, index, incoming)) },
      index,
      { ...request.source, link },
      request.reading,
    ),
  );
  await report.pages.caughtUp();
  if (!report.pages.outcome.error) notify({ message: msg(str`The report now shows ${quote(file.name)}.`) });
}
