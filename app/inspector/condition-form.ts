import { msg } from '@lit/localize';
import { html, render, type TemplateResult } from 'lit';
import type { Condition, Test } from '../../engine/definition/parts.ts';
import { findNamed } from '../../engine/values/table.ts';
import { isMoment, isQuantity, type ValueType } from '../../engine/values/value.ts';
import { ask } from '../../workers/client.ts';
import { codeBox } from '../code/code-box.ts';
import type { Cursor } from '../state/cursor.ts';
import type { OpenSection } from '../state/section.ts';
import { button } from '../ui/buttons.ts';
import { choice, fromControl, labelled, type Option, type TextBinding } from '../ui/controls.ts';
import { fieldChoice } from './pickers.ts';

function testNames(type: ValueType): Record<Test, string> {
  const isDated = isMoment(type);
  return {
    is: msg('is'),
    'is-not': msg('is not'),
    above: isDated ? msg('is after') : msg('is above'),
    'at-least': isDated ? msg('is on or after') : msg('is at least'),
    below: isDated ? msg('is before') : msg('is below'),
    'at-most': isDated ? msg('is on or before') : msg('is at most'),
    contains: msg('contains'),
    'starts-with': msg('starts with'),
    'is-empty': msg('is empty'),
    'is-not-empty': msg('is not empty'),
  };
}

function testOptions(type: ValueType, current: Test): Option<Test>[] {
  const own: Test[] =
    isMoment(type) || isQuantity(type)
      ? ['above', 'at-least', 'below', 'at-most']
      : ['contains', 'starts-with'];
  const tests = new Set<Test>(['is', 'is-not', ...own, 'is-empty', 'is-not-empty', current]);
  return [...tests].map((test) => [test, testNames(type)[test]]);
}

const needsValue = (test?: Test) => test !== 'is-empty' && test !== 'is-not-empty';

export function describeCondition({ formula, field = '', test = 'is', value }: Condition): string {
  return formula ?? `${field} ${testNames('number')[test]} ${needsValue(test) ? value || '…' : ''}`.trim();
}

/** A text box that offers the values of a field. They are fetched when it gets the focus. */
export function valueBox(label: string, text: TextBinding, values: () => Promise<string[]>): TemplateResult {
  const id = `values-${label.replace(/\s/g, '-')}`;
  const offer = async ({ nextElementSibling: list }: Element) => {
    const options = (await values()).map((value) => html`<option value=${value}></option>`);
    if (list instanceof HTMLElement) render(options, list);
  };
  return labelled(
    label,
    html`<input
        list=${id}
        .value=${text.value ?? ''}
        @focus=${fromControl(offer)}
        @input=${fromControl(({ value }) => text.type(value))}
      />
      <datalist id=${id}></datalist>`,
  );
}

/** `stage` is the number of steps that have run on the rows to test. */
export function conditionForm<T extends Condition>(
  label: string,
  cursor: Cursor<T>,
  section: OpenSection,
  stage: number,
): unknown[] {
  const condition = cursor.view<Condition>(
    (value) => value,
    (old, seen) => ({ ...old, formula: undefined, ...seen }),
  );
  const fields = section.fieldsBefore(stage);
  const { field = '', test = 'is', formula } = condition.value;
  const useFormula = (text?: string) => condition.at('formula').set(text);
  if (formula !== undefined) {
    return [
      codeBox(label, condition.at('formula'), { language: 'formula', fields, report: section.report }),
      html`<div>
        ${button({ label: msg('Pick a field instead'), run: () => useFormula(undefined) }, 'link')}
      </div>`,
    ];
  }
  const values = () => ask(({ report }) => report.valuesOf(section.index, stage, field));
  const pickField = (name: string) => condition.update((old) => ({ ...old, field: name, value: '' }));
  return [
    fieldChoice(label, { value: field, set: pickField }, fields),
    choice(
      msg('Condition'),
      condition.at('test').or('is'),
      testOptions(findNamed(fields, field)?.type ?? 'text', test),
    ),
    needsValue(test) ? valueBox(msg('Value'), condition.at('value'), values) : undefined,
    html`<div>
      ${button({ label: msg('Write a formula instead'), run: () => useFormula('TRUE') }, 'link')}
    </div>`,
  ];
}
