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
import { isByHand } from './replace.ts';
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
    msg(str`This table was edited by hand. Cells that the file would change: ${cells}.`),
    msg('Overwrite'),
  );

const confirmRepeats = (rows: number) =>
  confirmWith(
    msg('Add rows that are here already?'),
    msg(
      str`The table has ${rowsInWords(rows)} of this file already, which would then count twice. To update rows instead, cancel and tick a field.`,
    ),
    msg('Add them again'),
  );

export async function appendData(report: OpenReport, index: number, file: File): Promise<void> {
  const { request: incoming } = (await incomingTable(report, index, file, 'all')) ?? {};
  const names = report.pages.outcome.tables[index]?.fields.map(({ name }) => name) ?? [];
  const key = incoming && (await askKey(file.name, names));
  if (!incoming || !key) return;

  const base = requestFor(report, index);
  const { cells, added, updated, overwritten, repeated } = await withProgress(msg('Appending…'), () =>
    ask(({ data }) => data.append(base, incoming, key)),
  );
  if (repeated > 0 && !(await confirmRepeats(repeated))) return;
  if (isByHand(base.source) && overwritten > 0 && !(await confirmUpdate(overwritten))) return;
  const edited = { cells, edits: [], isByHand: isByHand(base.source) };
  report.change((old) => withTable(old, index, { ...base.source, edited }));
  notify({ message: msg(str`${rowsInWords(added)} added, ${rowsInWords(updated)} updated.`) });
}
