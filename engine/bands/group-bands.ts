import { msg, str } from '@lit/localize';
import type { Group } from '../definition/schema.ts';
import type { Row } from '../document/model.ts';
import { THEME } from '../document/theme.ts';
import type { Band, Environment } from '../formula/model.ts';
import { commonest } from '../values/collections.ts';
import { formatOf } from '../values/default-format.ts';
import { formatter, type Format } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import { problemAt, quote, within, type Place } from '../values/problem.ts';
import { headingFor } from '../values/spelling.ts';
import { getField, valuesAt, type Field, type Table } from '../values/table.ts';
import { isEmpty, isMoment } from '../values/value.ts';
import type { GroupKey } from './grouping.ts';
import { nearDuplicates } from '../steps/near-duplicates.ts';
import { compileTemplate } from './template.ts';
import type { Totals } from './totals.ts';

export interface PlacedGroup extends GroupKey {
  group: Group;
  place: Place;
}

export interface GroupBands {
  header(band: Band): Row[];
  footer(band: Band, totals: Totals): Row[];
  report(): void;
}

interface GroupContext extends Environment {
  isOutermost: boolean;
  columnCount: number;
}

function groupNamer(field: Field, locale: string): (band: Band) => string {
  const format: Format = isMoment(field.type) ? { pattern: 'long' } : formatOf(field);
  const print = formatter(field.type, format, locale);
  // "A" or "3" says little without "Class" or "Round" before it.
  const isTerse =
    field.type === 'text'
      ? field.values.every((value) => String(value ?? '').length <= 2)
      : !isMoment(field.type);
  const lead = isTerse ? headingFor(field.name) + (field.type === 'boolean' ? ': ' : ' ') : '';
  return (band) => {
    const value = commonest(valuesAt(field, band.rows)) ?? null;
    return lead + (isEmpty(value) ? labelsFor(locale).empty : print(value));
  };
}

export function groupKey(group: Group, part: string, table: Table): PlacedGroup {
  const place = { part, label: msg(str`Group ${quote(group.field)}`) };
  return {
    group,
    place,
    field: within(place, () => getField(table, group.field)),
    order: group.order ?? 'ascending',
  };
}

export function compileGroup({ group, place, field }: PlacedGroup, context: GroupContext): GroupBands {
  const { columnCount: span } = context;
  const { part } = place;
  const name = quote(group.field);
  const header = compileTemplate(
    group.header ?? '',
    { part: `${part}.header`, label: msg(str`Header of group ${name}`) },
    context,
  );
  const footer = compileTemplate(
    group.footer ?? '',
    { part: `${part}.footer`, label: msg(str`Footer of group ${name}`) },
    context,
  );
  for (const message of nearDuplicates(field)) context.warn(problemAt(place, message));
  const nameOf = groupNamer(field, context.locale);

  return {
    header(band) {
      const content =
        group.header === undefined ? nameOf(band) : header.fill({ band, row: band.rows[0] ?? 0 });
      if (content.length === 0) return [];
      const style = context.isOutermost ? THEME.outerGroup : THEME.innerGroup;
      return [{ role: 'group', style, cells: [{ content, span, align: 'left' }], keepWithNext: true, part }];
    },
    footer(band, totals) {
      const rows = group.totals === false ? [] : totals.rows(band, THEME.subtotal, nameOf(band));
      const content = footer.fill({ band, row: band.rows.at(-1) ?? 0 });
      if (content.length === 0) return rows;
      const cells = [{ content, span, align: 'left' as const }];
      return [...rows, { role: 'text', style: THEME.groupFooter, cells, keepWithPrevious: true, part }];
    },
    report() {
      header.report();
      footer.report();
    },
  };
}
