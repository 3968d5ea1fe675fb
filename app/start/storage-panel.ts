import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { Archive, ArchiveRestore, ShieldAlert, ShieldCheck } from 'lucide';
import { restoreFrom } from '../files/open.ts';
import { withPickedFile } from '../files/transfer.ts';
import { askForPersistence, backUp, lastBackup, safekeeping } from '../state/safekeeping.ts';
import type { ReportSummary } from '../storage/library.ts';
import { button } from '../ui/buttons.ts';
import { icon } from '../ui/icon.ts';

function keepingNote(library: readonly ReportSummary[]): TemplateResult {
  const { isPersistent, hasAsked } = safekeeping;
  const changed = library.filter(({ modified }) => modified > lastBackup()).length;
  return html`<p class="hint keeping" role="status">
    ${icon(isPersistent ? ShieldCheck : ShieldAlert)}
    <span>
      ${isPersistent ? msg('The browser has agreed to keep your reports.') : msg('The browser may clear your reports if you stay away for long. Installing the app helps.')}
      ${changed > 0 ? msg(str`Reports with changes that are in no backup: ${changed}.`) : msg('All are in your last backup.')}
    </span>
    ${isPersistent || hasAsked ? undefined : button({ label: msg('Ask it to keep them'), run: askForPersistence }, 'link')}
  </p>`;
}

export function storagePanel(library: readonly ReportSummary[]): TemplateResult {
  return html`${library.length > 0 ? keepingNote(library) : undefined}
    <div class="row wrap">
      ${library.length > 0 ? button({ label: msg('Back up'), icon: Archive, run: backUp }) : undefined}
      ${button({ label: msg('Restore a backup'), icon: ArchiveRestore, run: () => withPickedFile(restoreFrom) })}
    </div>`;
}
