import { suggestColumn } from '../engine/definition/suggest.ts';
import { range } from '../engine/values/collections.ts';
import { formatOf } from '../engine/values/default-format.ts';
import { formatter } from '../engine/values/format.ts';
import { stageCache } from '../engine/values/stage-cache.ts';
import { rowCount, type Field, type Table } from '../engine/values/table.ts';
import type { FieldInfo, Stage } from './protocol.ts';

const FIRST_ROWS = 4;

const cached = stageCache<FieldInfo>(1);

function describeField(field: Field): FieldInfo {
  const { name, type } = field;
  return cached(field, null, () => ({ name, type, format: formatOf(field), column: suggestColumn(field) }));
}

export function describeTable(table: Table, locale: string): Stage {
  const printers = table.fields.map((field) => formatter(field.type, formatOf(field), locale));
  const firstRows = range(Math.min(FIRST_ROWS, rowCount(table))).map((row) =>
    table.fields.map(({ values }, index) => printers[index]?.(values[row] ?? null).slice(0, 60) ?? ''),
  );
  return { rowCount: rowCount(table), fields: table.fields.map(describeField), firstRows };
}
