import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { Step, StepKind, StepOf } from '../../../engine/definition/steps.ts';
import { stepNames } from '../../../engine/steps/names.ts';
import type { Stage } from '../../../workers/protocol.ts';
import type { Cursor } from '../../state/cursor.ts';
import type { OpenSection } from '../../state/section.ts';
import { rowsInWords } from '../../ui/words.ts';
import { calculate } from './calculate.ts';
import { filter } from './filter.ts';
import type { StepForm } from './model.ts';
import { sort } from './sort.ts';

const FORMS: { [Kind in StepKind]: StepForm<StepOf<Kind>> } = { filter, sort, calculate };

export function formOf(kind: StepKind): StepForm<Step> & { name: string } {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a form only ever gets steps of its own kind
  return { ...(FORMS[kind] as StepForm<Step>), name: stepNames()[kind] };
}

const MOST_FIELDS_SHOWN = 20;

function resultOf({ rowCount, fields, firstRows }: Stage): TemplateResult {
  const cells = (texts: readonly string[]) => texts.slice(-MOST_FIELDS_SHOWN);
  return html`<section class="result">
    <h3>${msg('After this step')}: ${rowsInWords(rowCount)}</h3>
    <div tabindex="0" role="group" aria-label=${msg('The first rows')}>
      <table>
        <tr>
          ${cells(fields.map(({ name }) => name)).map((name) => html`<th>${name}</th>`)}
        </tr>
        ${firstRows.map(
          (row) =>
            html`<tr>
              ${cells(row).map((text) => html`<td>${text}</td>`)}
            </tr>`,
        )}
      </table>
    </div>
  </section>`;
}

export function stepForm(step: Cursor<Step>, section: OpenSection, index: number): unknown[] {
  const result = section.stages[index + 1];
  return [
    formOf(step.value.kind).form(step, { section, index, fields: section.fieldsBefore(index) }),
    result && resultOf(result),
  ];
}
