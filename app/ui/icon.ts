import { guard } from 'lit/directives/guard.js';
import {
  Calendar,
  CalendarClock,
  createElement,
  Hash,
  SquareCheck,
  Timer,
  Type,
  type IconNode,
} from 'lucide';
import type { ValueType } from '../../engine/values/value.ts';

export const icon = (shape: IconNode): unknown =>
  guard([shape], () => createElement(shape, { class: 'icon', 'aria-hidden': 'true' }));

export const TYPE_ICONS: Record<ValueType, IconNode> = {
  text: Type,
  number: Hash,
  boolean: SquareCheck,
  date: Calendar,
  datetime: CalendarClock,
  duration: Timer,
};
