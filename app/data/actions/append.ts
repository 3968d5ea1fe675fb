import { msg, str } from '@lit/localize';
import { html } from 'lit';
import { quote } from '../../../engine/values/problem.ts';
import { ask } from '../../../workers/client.ts';
import { notify, withProgress } from '../../state/messages.ts';
import type { OpenReport } from '../../state/open-report.ts';
import { redraw } from '../../state/redraw.ts';
import { checkBox } from '../../ui/controls.ts';
import { askForm, confirmWith } from '../../ui/dialogs.ts';
import { rowsInWords } from '../../ui/words.ts';
import { incomingTable } from './incoming.ts';
import { hasTyping } from './replace.ts';
import { requestFor, withTable } from './sources.ts';

function askKey(fileName: string, names: readonly string[]): Promise<string[] | undefined> {
  const key = new Set<string>();
  const tick = (name: string, isOn: boolean) => {
    key[isOn ? 'add' : 'delete'](name);
    redraw();
  };
  return askForm({
    title: msg(str`Append ${quote(fileName)}`),
    accept: msg('Append'),
    body: () =>
      html`<p>
          ${msg('To update rows that are here already, tick the fields that tell rows apart. With none ticked, every row is added.')}
        </p>
        <div class="mapping">
          ${names.map((name) => checkBox(name, { value: key.has(name), set: (isOn) => tick(name, isOn) }))}
        </div>`,
    result: () => [...key],
  });
}

const confirmUpdate = (cells: number) =>
  confirmWith(
    msg('Overwrite typed-in results?'),
    msg(str`Results were typed into this table. Cells that the file would change: ${cells}.`),
    msg('Overwrite'),
  );

export async function appendData(report: OpenReport, index: number, file: File): Promise<void> {
  const incoming = await incomingTable(report, index, file, 'all');
  const names = report.pages.outcome.tables[index]?.fields.map(({ name }) => name) ?? [];
  const key = incoming && (await askKey(file.name, names));
  if (!incoming || !key) return;

  const base = requestFor(report, index);
  const { cells, added, updated, overwritten } = await withProgress(msg('Appending…'), () =>
    ask(({ data }) => data.append(base, incoming, key)),
  );
  if (hasTyping(base.source) && overwritten > 0 && !(await confirmUpdate(overwritten))) return;
  const edited = { cells, edits: [], hasTyping: hasTyping(base.source) };
  report.change((old) => withTable(old, index, { ...base.source, edited }));
  notify({ message: msg(str`${rowsInWords(added)} added, ${rowsInWords(updated)} updated.`) });
}
