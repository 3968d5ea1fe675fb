import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { X } from 'lucide';
import type { SortKey } from '../../engine/definition/parts.ts';
import { findNamed } from '../../engine/values/table.ts';
import { isMoment, isQuantity, type ValueType } from '../../engine/values/value.ts';
import type { FieldInfo } from '../../workers/protocol.ts';
import { append, itemsOf, removeAt, type Cursor } from '../state/cursor.ts';
import { iconButton } from '../ui/buttons.ts';
import { adder, asOptions, choice, dropDown, type Binding, type Option } from '../ui/controls.ts';

type Order = NonNullable<SortKey['order']>;

export const fieldOptions = (fields: readonly FieldInfo[]): Option<string>[] =>
  asOptions(fields.map(({ name }) => name));

export const fieldChoice = (
  label: string,
  field: Binding<string>,
  fields: readonly FieldInfo[],
): TemplateResult => choice(label, field, fieldOptions(fields));

export function orderNames(type: ValueType = 'text'): Record<Order, string> {
  if (isMoment(type)) return { ascending: msg('Oldest first'), descending: msg('Newest first') };
  if (isQuantity(type)) return { ascending: msg('Lowest first'), descending: msg('Highest first') };
  return { ascending: msg('A to Z'), descending: msg('Z to A') };
}

export function orderOptions(type: ValueType | undefined): Option<Order>[] {
  const { ascending, descending } = orderNames(type);
  return [
    ['ascending', ascending],
    ['descending', descending],
  ];
}

/** One line for each item, with a button that takes it out. */
export function listEditor<T>(
  list: Cursor<T[]>,
  line: (item: Cursor<T>, index: number) => unknown,
): TemplateResult[] {
  return itemsOf(list).map(
    (item, index) =>
      html`<div class="item">
        ${line(item, index)}${iconButton({ label: msg('Take out'), icon: X, run: () => removeAt(list, index) })}
      </div>`,
  );
}

export function sortKeys(
  label: string,
  keys: Cursor<SortKey[]>,
  fields: readonly FieldInfo[],
): TemplateResult {
  const line = (key: Cursor<SortKey>, index: number) => [
    dropDown(index === 0 ? label : msg('Then by'), key.at('field'), fieldOptions(fields)),
    dropDown(
      msg('Order'),
      key.at('order').or('ascending'),
      orderOptions(findNamed(fields, key.value.field)?.type),
    ),
  ];
  const unused = fields.filter(({ name }) => !keys.value.some(({ field }) => field === name));
  const next = keys.value.length === 0 ? msg('Choose a field…') : msg('Then by…');
  return html`<fieldset>
    <legend>${label}</legend>
    ${listEditor(keys, line)} ${adder(next, fieldOptions(unused), (field) => append(keys, { field }))}
  </fieldset>`;
}
