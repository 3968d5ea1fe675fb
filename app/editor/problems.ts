import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { CircleAlert, Info, TriangleAlert, X } from 'lucide';
import type { Problem } from '../../engine/values/problem.ts';
import { linkTroubles } from '../data/link-trouble.ts';
import type { Note } from '../../engine/data/model.ts';
import type { OpenReport } from '../state/open-report.ts';
import { button, iconButton } from '../ui/buttons.ts';
import { icon } from '../ui/icon.ts';

/** Whether the path is that of the part, or of something inside it. */
export const isWithin = (path: string | undefined, part: string): boolean =>
  path === part || (path?.startsWith(`${part}.`) ?? false);

function problemView(
  report: OpenReport,
  { message, part }: Problem,
  kind: 'error' | 'warning',
): TemplateResult {
  const isShown = part === undefined || (report.view.tab === 'report' && isWithin(part, report.view.part));
  return html`<div class="problem ${kind}" role=${kind === 'error' ? 'alert' : 'status'}>
    ${icon(kind === 'error' ? CircleAlert : TriangleAlert)}
    <p>${message}</p>
    ${isShown ? nothing : button({ label: msg('Show me'), run: () => report.select(part) }, 'link')}
  </div>`;
}

const isAboutValues = ({ alternatives }: Note) => alternatives.every((other) => 'field' in other);

/** Guesses about the file are listed in the Data tab, and must not go unnoticed in the other. */
function dataNotes(report: OpenReport): unknown {
  const table = report.pages.outcome.tables.findIndex((info) => info?.notes.length);
  const notes = report.pages.outcome.tables[table]?.notes ?? [];
  const [first, ...others] = notes.toSorted((a, b) => Number(isAboutValues(b)) - Number(isAboutValues(a)));
  if (!first || report.view.tab === 'data' || first.message === report.view.seenNote) return nothing;
  const check = () => report.look({ tab: 'data', pane: 'left', table });
  return html`<div class="problem note">
    ${icon(Info)}
    <p>${first.message}${others.length > 0 ? ` (+${others.length})` : ''}</p>
    ${button({ label: msg('Check the data'), run: check }, 'link')}
    ${iconButton({ label: msg('Dismiss'), icon: X, run: () => report.look({ seenNote: first.message }) })}
  </div>`;
}

export function problems(report: OpenReport): TemplateResult {
  const { error, warnings } = report.pages.outcome;
  const different = new Map(warnings.map((warning) => [warning.message, warning])).values();
  return html`<div class="problems">
    ${error ? problemView(report, error, 'error') : nothing}
    ${[...different].map((warning) => problemView(report, warning, 'warning'))}
    ${linkTroubles(report.snapshot.tables, report.follower)} ${dataNotes(report)}
  </div>`;
}
