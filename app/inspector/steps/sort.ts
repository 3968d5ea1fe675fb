import { msg } from '@lit/localize';
import { ArrowDownUp } from 'lucide';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { sortKeys } from '../pickers.ts';
import type { StepForm } from './model.ts';

export const sort: StepForm<StepOf<'sort'>> = {
  icon: ArrowDownUp,
  create: ({ fields }) => ({ kind: 'sort', by: fields.slice(0, 1).map(({ name }) => ({ field: name })) }),
  summary: ({ by }) => by.map(({ field }) => field).join(', ') || msg('Sort'),
  form: (step, { fields }) => sortKeys(msg('Sort by'), step.at('by'), fields),
};
