import { msg } from '@lit/localize';
import { Medal } from 'lucide';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { bestFirst } from '../../../engine/steps/counting.ts';
import { choice, numberBox } from '../../ui/controls.ts';
import { amountsIn, fieldList, sortKeys } from '../fields.ts';
import type { StepForm } from './model.ts';
import { fieldNameBox, freeName } from './new-field.ts';

export const rank: StepForm<StepOf<'rank'>> = {
  icon: Medal,
  create(section) {
    const field = amountsIn(section.fields).at(-1) ?? section.fields[0];
    const by = field ? [{ field: field.name, order: bestFirst(field.type) }] : [];
    return {
      kind: 'rank',
      name: freeName(msg('Place'), section),
      by,
      within: section.groups.value.map((group) => group.field),
    };
  },
  makes: ({ name }) => [name],
  form: (step, place) => [
    sortKeys(msg('Rank by'), step.at('by'), place.fields),
    fieldList(msg('Start again for each'), step.at('within').or([]), place.fields),
    choice(msg('Equal results'), step.at('ties').or('shared'), [
      ['shared', '1, 2, 2, 4'],
      ['marked', '1, 2=, 2=, 4'],
      ['dense', '1, 2, 2, 3'],
    ]),
    numberBox(msg('Only the top'), step.at('top'), { min: 1, max: 1_000_000, placeholder: msg('All') }),
    fieldNameBox(step.at('name'), place),
  ],
};
