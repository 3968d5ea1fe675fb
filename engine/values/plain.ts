import { isoDate, isoDatetime } from './calendar.ts';
import { rowCount, type Table } from './table.ts';
import type { Value, ValueType } from './value.ts';

/** The value as other programs expect it: dates as ISO text, durations as seconds. */
export function plainValue(value: Value, type: ValueType): Value {
  if (typeof value !== 'number') return value;
  if (type === 'date') return isoDate(value);
  return type === 'datetime' ? isoDatetime(value) : value;
}

export function* plainRecords(table: Table): Generator<Record<string, Value>> {
  for (let row = 0; row < rowCount(table); row++) {
    yield Object.fromEntries(
      table.fields.map(({ name, type, values }) => [name, plainValue(values[row] ?? null, type)]),
    );
  }
}
