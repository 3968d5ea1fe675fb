import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { Download, FileDown, MonitorPlay, Printer, Redo2, Share2, Undo2 } from 'lucide';
import { downloadPdf, exportDesign } from '../files/export.ts';
import { importAction, openDataButton } from '../files/open-button.ts';
import { printReport } from '../preview/print.ts';
import { linkTo } from '../state/navigation.ts';
import { offline } from '../state/offline.ts';
import type { OpenReport } from '../state/open-report.ts';
import { button, iconButton, menu } from '../ui/buttons.ts';
import { fromControl } from '../ui/controls.ts';
import { openWall } from '../wall/open.ts';

function status({ autosave }: OpenReport): TemplateResult {
  const saving = { saved: msg('Saved'), saving: msg('Saving…'), failed: msg('Not saved') }[autosave.status];
  const text = offline.isReady ? `${saving} · ${msg('Ready offline')}` : saving;
  return html`<span class="status ${autosave.status === 'failed' ? 'failed' : ''}" role="status"
    >${text}</span
  >`;
}

export function topBar(report: OpenReport): TemplateResult {
  const title = report.definition.at('title');
  const { canUndo, canRedo } = report.history;
  return html`<header class="top-bar">
    <a
      class="brand"
      href=${linkTo()}
      aria-label=${msg('Tallysheet: all reports')}
      title=${msg('All reports')}
    >
      <img src="icon.svg" alt="" /><span>Tallysheet</span>
    </a>
    <h1>
      <input
        aria-label=${msg('Report name')}
        placeholder=${msg('Untitled report')}
        .value=${title.value ?? ''}
        @input=${fromControl(({ value }) => title.type(value))}
      />
    </h1>
    ${status(report)}
    <div class="row">
      ${iconButton({ label: msg('Undo'), icon: Undo2, disabled: !canUndo, run: () => report.undo() })}
      ${iconButton({ label: msg('Redo'), icon: Redo2, disabled: !canRedo, run: () => report.redo() })}
      ${openDataButton('')}
      ${menu('share', { label: msg('Share'), icon: Share2 }, [
        { label: msg('Print'), icon: Printer, run: () => printReport(report) },
        { label: msg('Wall display'), icon: MonitorPlay, run: () => openWall(report) },
        { label: msg('Export the design'), icon: FileDown, run: () => exportDesign(report) },
        importAction(),
      ])}
      ${button({ label: msg('Download PDF'), icon: Download, run: () => downloadPdf(report) }, 'primary')}
    </div>
  </header>`;
}
