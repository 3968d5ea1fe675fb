import { msg } from '@lit/localize';
import { html } from 'lit';
import type { Chart } from '../../engine/definition/chart.ts';
import { range } from '../../engine/values/collections.ts';
import { append, type Cursor } from '../state/cursor.ts';
import { checkBox, choice, dateBox, toggles } from '../ui/controls.ts';
import { itemList } from './fields.ts';

function weekdaysForm(chart: Cursor<Chart>, days: readonly number[]): unknown[] {
  const names = new Intl.DateTimeFormat(document.documentElement.lang, { weekday: 'short' });
  // 1 January 2001 was a Monday.
  const box = (day: number) =>
    checkBox(names.format(new Date(2001, 0, day)), {
      value: days.includes(day),
      set: (isOn) => chart.at('days').set(isOn ? [...days, day] : days.filter((other) => other !== day)),
    });
  const holidays = chart.at('holidays').or([]);
  return [
    html`<div class="row wrap">${range(7).map((index) => box(index + 1))}</div>`,
    itemList(
      msg('Except'),
      holidays,
      (holiday) =>
        html`<div class="settings">
          ${dateBox(msg('From'), holiday.at('from'))}${dateBox(msg('To'), holiday.at('to'))}
        </div>`,
      { label: msg('Add a holiday'), run: () => append(holidays, { from: '' }) },
    ),
  ];
}

export function timeAxisForm(chart: Cursor<Chart>): unknown[] {
  const { days, kind } = chart.value;
  const skipping = chart.at('days').view(
    (value) => (Array.isArray(value) ? 'weekdays' : value),
    (_, picked) => (picked === 'weekdays' ? [6, 7] : picked),
  );
  return [
    choice<typeof skipping.value>(msg('Days on the axis'), skipping, [
      [undefined, msg('All')],
      ['played', msg('Only those with results')],
      ['weekdays', msg('Chosen weekdays')],
    ]),
    Array.isArray(days) ? weekdaysForm(chart, days) : undefined,
    kind === 'line'
      ? toggles(msg('A point sits at the period’s'), chart.at('anchor').or('middle'), [
          ['start', msg('Start')],
          ['middle', msg('Middle')],
          ['end', msg('End')],
        ])
      : undefined,
  ];
}
