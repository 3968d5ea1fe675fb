import { msg } from '@lit/localize';
import { html, nothing, render } from 'lit';
import { range } from '../../engine/values/collections.ts';
import { ask } from '../../workers/client.ts';
import { finishedLayout } from '../files/export.ts';
import { withProgress } from '../state/messages.ts';
import type { OpenReport } from '../state/open-report.ts';
import { paintPage } from './paint.ts';

/** Above this, the browser's print preview needs more memory than a tablet has. */
const MOST_PAGES = 300;

async function paintAll(report: OpenReport, printout: HTMLElement): Promise<void> {
  const { pageCount, width, height } = await finishedLayout(report);
  if (pageCount > MOST_PAGES)
    throw new Error(msg('This report is too long to print from here. Download the PDF and print that.'));
  const pages = await ask((engine) => engine.report.pages(range(pageCount).map((index) => index + 1)));
  const style = document.createElement('style');
  style.textContent = `@page { size: ${width}pt ${height}pt; margin: 0 }`;
  render(html`${style}${pages.map((page) => paintPage(page))}`, printout);
  // Hidden text loads no font, and the print dialog does not wait for one.
  await Promise.all(
    [...document.fonts].filter(({ family }) => family.includes('Source Sans')).map((font) => font.load()),
  );
}

export async function printReport(report: OpenReport): Promise<void> {
  const printout = document.getElementById('printout');
  if (!printout) return;
  await withProgress(msg('Getting ready to print…'), () => paintAll(report, printout));
  addEventListener('afterprint', () => render(nothing, printout), { once: true });
  print();
}
