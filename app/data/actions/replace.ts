import { msg, str } from '@lit/localize';
import { quote } from '../../../engine/values/problem.ts';
import type { TableSource } from '../../../workers/protocol.ts';
import { notify } from '../../state/messages.ts';
import type { OpenReport } from '../../state/open-report.ts';
import { confirmWith } from '../../ui/dialogs.ts';
import { incomingTable } from './incoming.ts';
import { requestFor, withTable } from './sources.ts';

export const confirmOverwrite = (): Promise<boolean> =>
  confirmWith(
    msg('Overwrite typed-in results?'),
    msg(
      'Results were typed into this table, and they are not in the file. To keep a copy, cancel and use “Save as” first.',
    ),
    msg('Overwrite'),
  );

export const hasTyping = ({ edited }: TableSource): boolean => edited?.hasTyping ?? false;

export async function replaceData(report: OpenReport, index: number, file: File): Promise<void> {
  const incoming = await incomingTable(report, index, file, 'used');
  if (!incoming || (hasTyping(requestFor(report, index).source) && !(await confirmOverwrite()))) return;
  report.change((old) => withTable(old, index, incoming.source, incoming.reading));
  notify({ message: msg(str`The report now shows ${quote(file.name)}.`) });
}
