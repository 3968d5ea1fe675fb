import { msg, str } from '@lit/localize';
import type { Group } from '../definition/schema.ts';
import type { Cell, Row } from '../document/model.ts';
import { QUIET_INK, restyled } from '../document/theme.ts';
import type { Band } from '../formula/model.ts';
import { nearDuplicates } from '../steps/near-duplicates.ts';
import { commonest, memoize } from '../values/collections.ts';
import { formatOf } from '../values/default-format.ts';
import { formatter, type Format } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import { problemAt, quote, within, type Place } from '../values/problem.ts';
import { headingFor } from '../values/spelling.ts';
import { getField, valuesAt, type Field, type Table } from '../values/table.ts';
import { isEmpty, isMoment } from '../values/value.ts';
import type { BandContext } from './context.ts';
import type { GroupKey } from './grouping.ts';
import { compileTemplate } from './template.ts';

export interface PlacedGroup extends GroupKey {
  group: Group;
  place: Place;
}

export interface GroupBands {
  settings: Group;
  nameOf(band: Band): string;
  header(band: Band): Row[];
  /** Its heading on a later page. */
  continued(band: Band): Row[];
  footer(band: Band): Row[];
  report(): void;
}

interface GroupContext extends BandContext {
  /** From 1. */
  level: number;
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
  const { columnCount: span, level, theme, locale } = context;
  const { part } = place;
  const name = quote(group.field);
  const style = restyled(level === 1 ? theme.rows.outerGroup : theme.rows.innerGroup, group.style);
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
  const nameOf = memoize(groupNamer(field, locale));
  const headingOf = (band: Band) =>
    group.header === undefined ? nameOf(band) : header.fill({ band, row: band.rows[0] ?? 0 });
  const across = (content: Cell['content']) => ({ content, span, align: 'left' as const });
  const again = { text: ` (${labelsFor(locale).continued})`, style: { bold: false, color: QUIET_INK } };

  return {
    settings: group,
    nameOf,
    header(band) {
      const content = headingOf(band);
      const bookmark = { title: nameOf(band), level };
      return content.length === 0
        ? []
        : [{ role: 'group', style, cells: [across(content)], keepWithNext: true, bookmark, part }];
    },
    continued(band) {
      const content = group.repeatHeader === false ? '' : headingOf(band);
      const runs = typeof content === 'string' ? [{ text: content }] : (content[0]?.runs ?? []);
      // One line, so that it always leaves room for the rows.
      const cell = { ...across([{ runs: [...runs, again] }]), clips: true };
      return content.length === 0 ? [] : [{ role: 'paging', style, cells: [cell], part }];
    },
    footer(band) {
      const content = footer.fill({ band, row: band.rows.at(-1) ?? 0 });
      return content.length === 0
        ? []
        : [
            {
              role: 'text',
              style: theme.rows.groupFooter,
              cells: [across(content)],
              keepWithPrevious: true,
              part,
            },
          ];
    },
    report() {
      header.report();
      footer.report();
    },
  };
}
