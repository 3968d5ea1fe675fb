// A file that looks like matches or race times is offered the report that fits it.

import { msg } from '@lit/localize';
import { html } from 'lit';
import { Medal, Trophy, X } from 'lucide';
import { looksLikeMatches } from '../../engine/definition/suggest-matches.ts';
import { uniqueName } from '../../engine/values/spelling.ts';
import { likely, namesOf, textsIn } from '../inspector/fields.ts';
import { guessMatchFields, sampledFields } from '../inspector/steps/match-fields.ts';
import { standings } from '../inspector/steps/standings.ts';
import { addStep } from '../outline/step-edits.ts';
import type { OpenReport } from '../state/open-report.ts';
import { sectionsOf, type OpenSection } from '../state/section.ts';
import { button, iconButton, type Action } from '../ui/buttons.ts';
import { resultsSection } from './results-section.ts';

/** The matches stay, under the table. */
function makeLeague(section: OpenSection): void {
  const { report, fields } = section;
  const results = resultsSection(guessMatchFields(section), fields);
  report.together(() => {
    addStep(section, standings.create(section));
    report.definition.at('sections').update((all) => [...all, results]);
  });
}

function makeRace({ cursor, fields }: OpenSection, time: string): void {
  const category = likely(fields, /^(cat(egory|egorie|égorie)?\.?|kategorie|class|klasse|altersklasse|ak)$/i);
  const [within, name] = [category ? [category] : [], uniqueName(msg('Place'), namesOf(fields))];
  const shown =
    cursor.value.columns
      ?.filter(({ field }) => field !== category)
      .map((column) => ({ ...column, total: undefined })) ?? [];
  cursor.update((old) => ({
    ...old,
    steps: [{ kind: 'rank', name, by: [{ field: time }], within }],
    groups: within.map((field) => ({ field })),
    columns: [{ field: name }, ...shown, { field: time, show: 'gap-to-lowest', within: category }],
  }));
}

function offerFor(section: OpenSection): { message: string; action: Action } | undefined {
  if (looksLikeMatches(sampledFields(section)))
    return {
      message: msg('These look like matches.'),
      action: { label: msg('Make a league table'), icon: Trophy, run: () => makeLeague(section) },
    };
  const time = section.fields.findLast(
    ({ type, format }) => type === 'duration' && format.pattern !== 'h:mm',
  );
  if (!time || textsIn(section.fields).length === 0) return undefined;
  return {
    message: msg('These look like race times.'),
    action: { label: msg('Make race results'), icon: Medal, run: () => makeRace(section, time.name) },
  };
}

export function offerBar(report: OpenReport): unknown {
  const [section] = report.view.offersReport ? sectionsOf(report) : [];
  const offer = section && offerFor(section);
  if (!offer) return undefined;
  return html`<div class="problem offer" role="status">
    <p>${offer.message}</p>
    ${button(offer.action, 'primary')}
    ${iconButton({ label: msg('No, thanks'), icon: X, run: () => report.look({ offersReport: false }) })}
  </div>`;
}
