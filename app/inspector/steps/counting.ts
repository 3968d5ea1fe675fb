import { msg } from '@lit/localize';
import type { TemplateResult } from 'lit';
import type { Order } from '../../../engine/values/order.ts';
import type { Cursor } from '../../state/cursor.ts';
import { choice, numberBox } from '../../ui/controls.ts';
import { pair, required } from '../fields.ts';

export function countingForm(count: Cursor<number>, order: Cursor<Order | undefined>): TemplateResult {
  return pair(
    choice(msg('Best is'), order, [
      [undefined, msg('Most, or fastest')],
      ['descending', msg('Highest')],
      ['ascending', msg('Lowest')],
    ]),
    numberBox(msg('How many count'), required(count), { min: 1, max: 1_000_000 }),
  );
}
