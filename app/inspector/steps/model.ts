import type { IconNode } from 'lucide';
import type { Section } from '../../../engine/definition/schema.ts';
import type { Step } from '../../../engine/definition/steps.ts';
import type { FieldInfo } from '../../../workers/protocol.ts';
import type { Cursor } from '../../state/cursor.ts';
import type { OpenSection } from '../../state/section.ts';

export interface StepPlace {
  section: OpenSection;
  index: number;
  /** The fields that go into the step. */
  fields: readonly FieldInfo[];
}

/** All that the designer knows of a kind of step. */
export interface StepForm<Settings extends Step> {
  icon: IconNode;
  /** A new step that does something sensible with the section's fields. */
  create(this: void, section: OpenSection): Settings;
  /** What else changes in the section when the step is added. */
  adjust?(this: void, step: Settings, section: OpenSection): Partial<Section>;
  /** And when it is removed. */
  removal?(this: void, step: Settings, section: OpenSection): Partial<Section>;
  /** Its line in the outline. */
  summary(this: void, step: Settings): string;
  form(this: void, step: Cursor<Settings>, place: StepPlace): unknown;
}
