import * as v from 'valibot';
import { condition, formula, part, sortKey } from './parts.ts';

export const step = v.variant('kind', [
  v.object({ kind: v.literal('filter'), ...condition.entries }),
  part({ kind: v.literal('sort'), by: v.array(sortKey) }, {}),
  part({ kind: v.literal('calculate'), name: v.string(), formula }, {}),
]);

export type Step = v.InferOutput<typeof step>;
export type StepKind = Step['kind'];
export const STEP_KINDS: readonly StepKind[] = step.options.map(({ entries }) => entries.kind.literal);
export type StepOf<Kind extends StepKind> = Extract<Step, { kind: Kind }>;
