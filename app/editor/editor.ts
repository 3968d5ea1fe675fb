import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { Plus } from 'lucide';
import { addTable } from '../data/actions/tables.ts';
import { dataPanel } from '../data/data-panel.ts';
import { dataSheet } from '../data/data-sheet.ts';
import { withPickedFile } from '../files/transfer.ts';
import { inspector } from '../inspector/inspector.ts';
import { outline } from '../outline/outline.ts';
import '../preview/page-preview.ts';
import type { OpenReport } from '../state/open-report.ts';
import { button } from '../ui/buttons.ts';
import { switcher } from '../ui/controls.ts';
import './editor.css';
import { pickerBar } from './picker-bar.ts';
import { problems } from './problems.ts';
import { topBar } from './top-bar.ts';

function noData(report: OpenReport): TemplateResult {
  const run = () => withPickedFile((file) => addTable(report, file));
  return html`<div class="empty">
    <p>${msg('This design has no data yet. Choose a file of results, or drop one here.')}</p>
    ${button({ label: msg('Choose a file'), icon: Plus, run }, 'primary')}
  </div>`;
}

function paper(report: OpenReport): TemplateResult {
  const { pages, view } = report;
  if (report.requests.length === 0) return noData(report);
  return html`${pickerBar(report)}<page-preview
      .layout=${pages.layout}
      .selected=${view.tab === 'report' ? view.part : ''}
      .isBehind=${pages.isBehind}
      .onSelect=${(part: string) => report.select(part)}
    ></page-preview>
    ${problems(report)}`;
}

function paneSwitcher(report: OpenReport): TemplateResult {
  const { tab, pane } = report.view;
  return switcher(msg('Pane'), { value: pane, set: (value) => report.look({ pane: value }) }, [
    ['left', tab === 'report' ? msg('Parts') : msg('Tables')],
    ['centre', tab === 'report' ? msg('Preview') : msg('Cells')],
    ['right', tab === 'report' ? msg('Settings') : msg('Preview')],
  ]);
}

function tabSwitcher(report: OpenReport): TemplateResult {
  return switcher(
    msg('View'),
    { value: report.view.tab, set: (tab) => report.look({ tab, pane: 'centre' }) },
    [
      ['report', msg('Report')],
      ['data', msg('Data')],
    ],
  );
}

export function editor(report: OpenReport): TemplateResult {
  const { tab, pane } = report.view;
  const isReport = tab === 'report';
  // The paper keeps its place in the markup, so that it keeps its pages and scroll position in both tabs.
  return html`${topBar(report)}
    <main class="editor" data-tab=${tab} data-pane=${pane}>
      <nav class="tabs">${tabSwitcher(report)}${paneSwitcher(report)}</nav>
      <section class="left" aria-label=${isReport ? msg('Parts') : msg('Tables')}>
        ${isReport ? outline(report) : dataPanel(report)}
      </section>
      <section
        class="work ${isReport ? 'right' : 'centre'}"
        aria-label=${isReport ? msg('Settings') : msg('Cells')}
      >
        ${isReport ? inspector(report) : dataSheet(report)}
      </section>
      <section class="desk ${isReport ? 'centre' : 'right'}" aria-label=${msg('Preview')}>
        ${paper(report)}
      </section>
    </main>`;
}
