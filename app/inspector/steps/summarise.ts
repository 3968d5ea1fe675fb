import { msg } from '@lit/localize';
import { html } from 'lit';
import { Sigma } from 'lucide';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { uniqueName } from '../../../engine/values/spelling.ts';
import { findNamed } from '../../../engine/values/table.ts';
import type { FieldInfo } from '../../../workers/protocol.ts';
import { append, type Cursor } from '../../state/cursor.ts';
import { adder, choice, type Option } from '../../ui/controls.ts';
import { amountsIn, fieldList, listEditor, namesOf, pair, textsIn } from '../fields.ts';
import { firstTotalFor, stepTotalOptions } from '../total-form.ts';
import type { StepForm, StepPlace } from './model.ts';
import { fieldNameBox } from './new-field.ts';

type Total = StepOf<'summarise'>['totals'][number];

const rowCount = (): Total => ({ name: msg('Count'), total: 'count' });

const totalOf = (field: FieldInfo): Total => ({
  name: field.name,
  field: field.name,
  total: firstTotalFor(field),
});

function totalLine(total: Cursor<Total>, place: StepPlace): unknown {
  const field = findNamed(place.fields, total.value.field ?? '');
  const kind = field && choice(field.name, total.at('total'), stepTotalOptions(field));
  return pair(
    kind ?? html`<p>${msg('Number of rows')}</p>`,
    fieldNameBox(total.at('name'), place, msg('Called')),
  );
}

export const summarise: StepForm<StepOf<'summarise'>> = {
  icon: Sigma,
  create({ fields, groups }) {
    const by =
      groups.value.length > 0 ? groups.value.map(({ field }) => field) : namesOf(textsIn(fields).slice(0, 1));
    const amounts = amountsIn(fields);
    return { kind: 'summarise', by, totals: [rowCount(), ...amounts.slice(0, 6).map(totalOf)] };
  },
  reshapes: () => true,
  makes: ({ by, totals }) => [...by, ...totals.map(({ name }) => name)],
  form(step, place) {
    const totals = step.at('totals');
    const options = place.fields.map((field): Option<Total> => [totalOf(field), field.name]);
    const taken = [...step.value.by, ...totals.value.map(({ name }) => name)];
    const add = (total: Total) => append(totals, { ...total, name: uniqueName(total.name, taken) });
    return [
      fieldList(msg('One row for each'), step.at('by'), place.fields),
      html`<fieldset>
        <legend>${msg('With these totals')}</legend>
        ${listEditor(totals, (total) => totalLine(total, place))}
        ${adder(msg('Add a total…'), [...options, [rowCount(), msg('Number of rows')]], add)}
      </fieldset>`,
    ];
  },
};
