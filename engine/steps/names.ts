import { msg, str } from '@lit/localize';
import type { Step, StepKind } from '../definition/steps.ts';
import { quote } from '../values/problem.ts';

/** What the designer and messages call each kind of step. */
export const stepNames = (): Record<StepKind, string> => ({
  filter: msg('Filter'),
  sort: msg('Sort'),
  calculate: msg('Calculated field'),
});

export const describeStep = (step: Step): string =>
  step.kind === 'calculate' ? msg(str`Calculated field ${quote(step.name)}`) : stepNames()[step.kind];
