import { msg, str } from '@lit/localize';
import type { Column } from '../definition/schema.ts';
import type { Align } from '../document/model.ts';
import type { Environment } from '../formula/model.ts';
import { formatOf } from '../values/default-format.ts';
import { formatter, type Format } from '../values/format.ts';
import { quote, within, type Place } from '../values/problem.ts';
import { headingFor } from '../values/spelling.ts';
import { stageCache } from '../values/stage-cache.ts';
import { getField, type Field } from '../values/table.ts';
import { isQuantity } from '../values/value.ts';

/** A column with every default filled in. */
export interface ReportColumn {
  settings: Column;
  place: Place;
  title: string;
  align: Align;
  field: Field;
  format: Format;
  /** What each row of the table prints. */
  texts: readonly string[];
}

const cachedTexts = stageCache<string[]>(3);

export function resolveColumn(settings: Column, part: string, { table, locale }: Environment): ReportColumn {
  const place = { part, label: msg(str`Column ${quote(settings.title || settings.field)}`) };
  const field = within(place, () => getField(table, settings.field));
  const format = formatOf(field, settings.format);
  const texts = cachedTexts(field.values, [field.type, format, locale], () =>
    field.values.map(formatter(field.type, format, locale)),
  );
  const align = settings.align ?? (isQuantity(field.type) ? 'right' : 'left');
  return { settings, place, title: settings.title ?? headingFor(field.name), align, field, format, texts };
}
