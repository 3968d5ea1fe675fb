import { msg } from '@lit/localize';
import { Users } from 'lucide';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { amountsIn, fieldChoice, fieldList, likely, optionalField, textsIn } from '../fields.ts';
import { countingForm } from './counting.ts';
import type { StepForm } from './model.ts';

export const team: StepForm<StepOf<'team'>> = {
  icon: Users,
  create({ fields, steps }) {
    const order = steps.value.findLast((step) => step.kind === 'best')?.order;
    const texts = textsIn(fields);
    const teams = likely(texts, /team|club|verein|ploeg|equipe|équipe|school/i, texts.at(-1)) ?? '';
    const member = texts.find(({ name }) => name !== teams)?.name;
    return {
      kind: 'team',
      team: teams,
      member,
      value: amountsIn(fields).at(-1)?.name ?? '',
      count: 3,
      order,
    };
  },
  reshapes: () => true,
  makes: (step) => [...(step.within ?? []), step.team],
  groupsBy: ({ within }) => within?.[0],
  form: (step, { fields }) => [
    fieldChoice(msg('Team'), step.at('team'), fields),
    optionalField(msg('Member'), step.at('member'), fields),
    fieldChoice(msg('Result'), step.at('value'), fields),
    countingForm(step.at('count'), step.at('order')),
    fieldList(msg('Apart for each'), step.at('within').or([]), fields),
  ],
};
