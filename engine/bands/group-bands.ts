import { msg, str } from '@lit/localize';
import type { Group } from '../definition/schema.ts';
import type { Cell, Row } from '../document/model.ts';
import { QUIET_INK, restyled } from '../document/theme.ts';
import type { Band } from '../formula/model.ts';
import { paragraphsOf } from '../markup/pieces.ts';
import { nearDuplicates } from '../steps/near-duplicates.ts';
import { commonest, memoize } from '../values/collections.ts';
import { formatOf } from '../values/default-format.ts';
import { formatter, type Format } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import { problemAt, quote, within, type Place } from '../values/problem.ts';
import { headingFor } from '../values/spelling.ts';
import { getField, valuesAt, type Field, type Table } from '../values/table.ts';
import { isEmpty, isMoment } from '../values/value.ts';
import type { TemplateContext } from './context.ts';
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

/** `level` counts from 1. */
export function compileGroup(
  { group, place, field }: PlacedGroup,
  level: number,
  context: TemplateContext,
): GroupBands {
  const { bandRows, theme, locale } = context;
  const { part } = place;
  const name = quote(group.field);
  const style = restyled(level === 1 ? theme.rows.outerGroup : theme.rows.innerGroup, group.style);
  const templateOf = (key: 'header' | 'footer', label: string, size: number) =>
    compileTemplate(group[key] ?? '', { part: `${part}.${key}`, label }, context, size);
  const header = templateOf('header', msg(str`Header of group ${name}`), style.text.size);
  const footer = templateOf('footer', msg(str`Footer of group ${name}`), theme.rows.groupFooter.text.size);
  for (const message of nearDuplicates(field)) context.warn(problemAt(place, message));
  const nameOf = memoize(groupNamer(field, locale));
  const across = (content: Cell['content']) => ({
    content,
    span: bandRows.columnCount,
    align: 'left' as const,
  });
  const headingOf = (band: Band) => header.fill({ band, row: band.rows[0] ?? 0, group: nameOf(band) });
  const again = { text: ` (${labelsFor(locale).continued})`, style: { bold: false, color: QUIET_INK } };

  return {
    settings: group,
    nameOf,
    header(band) {
      const frame = {
        role: 'group',
        style,
        keepWithNext: true,
        bookmark: { title: nameOf(band), level },
        part,
      } as const;
      return group.header === undefined
        ? [{ ...frame, cells: [across(nameOf(band))] }]
        : bandRows.rowsOf(headingOf(band), frame);
    },
    continued(band) {
      const runs =
        group.header === undefined ? [{ text: nameOf(band) }] : paragraphsOf(headingOf(band))[0]?.runs;
      if (!runs || group.repeatHeader === false) return [];
      // One line, so that it always leaves room for the rows.
      return [
        { role: 'paging', style, cells: [{ ...across([{ runs: [...runs, again] }]), clips: true }], part },
      ];
    },
    footer(band) {
      const pieces = footer.fill({ band, row: band.rows.at(-1) ?? 0, group: nameOf(band) });
      const frame = { role: 'text', style: theme.rows.groupFooter, keepWithPrevious: true, part } as const;
      return bandRows.rowsOf(pieces, frame, { ...frame, role: 'total', style: theme.rows.subtotal });
    },
    report() {
      header.report();
      footer.report();
    },
  };
}
