import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { ArrowDownNarrowWide, ArrowDownWideNarrow, Rows3 } from 'lucide';
import type { Column } from '../../engine/definition/schema.ts';
import { headingFor } from '../../engine/values/spelling.ts';
import { isQuantity } from '../../engine/values/value.ts';
import { addGroup, sortBy } from '../outline/section-edits.ts';
import type { Cursor } from '../state/cursor.ts';
import type { OpenSection } from '../state/section.ts';
import { localeOf } from '../state/snapshot.ts';
import { button } from '../ui/buttons.ts';
import { choice, more, numberBox, textBox, toggles } from '../ui/controls.ts';
import { commonFormats, moreFormats } from './format-form.ts';
import { fieldChoice, orderNames } from './pickers.ts';
import { totalForm } from './total-form.ts';

const FIRST_WIDTHS: Record<string, string> = { auto: 'auto', mm: '25mm', fr: '1fr', '%': '20%', pt: '70pt' };

function widthForm(width: Cursor<string>): TemplateResult {
  const unit = width.view(
    (text) => text.replace(/^[\d.]+/, ''),
    (_, chosen) => FIRST_WIDTHS[chosen] ?? 'auto',
  );
  const amount = width.view<number | undefined>(parseFloat, (old, typed) =>
    typed ? `${typed}${unit.value}` : old,
  );
  const units = choice(msg('Width'), unit, [
    ['auto', msg('Fit the content')],
    ['mm', msg('Millimetres')],
    ['pt', msg('Points')],
    ['%', msg('% of the page')],
    ['fr', msg('Shares of the rest')],
  ]);
  return html`<div class="pair">
    ${units}${unit.value === 'auto' ? undefined : numberBox(msg('Amount'), amount, { min: 0.1, max: 1000, step: 'any' })}
  </div>`;
}

function shortcuts(section: OpenSection, field: string): TemplateResult {
  const { ascending, descending } = orderNames(section.field(field)?.type);
  const isGrouped = section.groups.value.some((group) => group.field === field);
  return html`<div class="row wrap" role="group" aria-label=${msg('Sort and group')}>
    ${button({ label: ascending, icon: ArrowDownNarrowWide, run: () => sortBy(section, { field }) })}
    ${button({ label: descending, icon: ArrowDownWideNarrow, run: () => sortBy(section, { field, order: 'descending' }) })}
    ${button({ label: msg('Group by this'), icon: Rows3, disabled: isGrouped, run: () => addGroup(section, field) })}
  </div>`;
}

export function columnForm(column: Cursor<Column>, section: OpenSection): unknown[] {
  const field = section.field(column.value.field);
  const source = fieldChoice(msg('Field'), column.at('field'), section.fields);
  if (!field) return [source];
  const context = {
    format: column.at('format'),
    field,
    locale: localeOf(section.report.snapshot.definition),
  };
  return [
    textBox(msg('Heading'), column.at('title').or(headingFor(field.name))),
    commonFormats(context),
    totalForm(column, section),
    toggles(msg('Align'), column.at('align').or(isQuantity(field.type) ? 'right' : 'left'), [
      ['left', msg('Left')],
      ['center', msg('Centre')],
      ['right', msg('Right')],
    ]),
    widthForm(column.at('width').or('auto')),
    shortcuts(section, field.name),
    more([source, moreFormats(context)]),
  ];
}
