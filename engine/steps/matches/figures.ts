import type { Field } from '../../values/table.ts';
import { isNumber, type Value } from '../../values/value.ts';

/** A field of points or goals. Where there are halves, as in chess, they print as ½. */
export function figures(name: string, values: readonly Value[]): Field {
  const numbers = values.filter(isNumber);
  const hasHalves =
    !numbers.every(Number.isInteger) && numbers.every((number) => Number.isInteger(number * 2));
  return { name, type: 'number', values, format: hasHalves ? { style: 'half' } : { thousands: false } };
}
