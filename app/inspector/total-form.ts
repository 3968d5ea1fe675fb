import { msg } from '@lit/localize';
import type { Column } from '../../engine/definition/schema.ts';
import { accepts, AGGREGATE_NAMES, type AggregateName } from '../../engine/values/aggregate.ts';
import type { ValueType } from '../../engine/values/value.ts';
import type { Cursor } from '../state/cursor.ts';
import type { OpenSection } from '../state/section.ts';
import { choice, type Option } from '../ui/controls.ts';

export function aggregateOptions(type: ValueType): Option<AggregateName>[] {
  const names: Record<AggregateName, string> = {
    sum: msg('Sum'),
    count: msg('Count'),
    distinct: msg('Count of different values'),
    average: msg('Average'),
    median: msg('Median'),
    minimum: msg('Minimum'),
    maximum: msg('Maximum'),
    first: msg('First'),
    last: msg('Last'),
  };
  return AGGREGATE_NAMES.filter((name) => accepts(name, type)).map((name) => [name, names[name]]);
}

export function totalForm(column: Cursor<Column>, section: OpenSection): unknown {
  const type = section.field(column.value.field)?.type ?? 'text';
  return choice(msg('Total'), column.at('total').or('none'), [
    ['none', msg('None')],
    ...aggregateOptions(type),
  ]);
}
