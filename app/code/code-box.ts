import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { fieldReference } from '../../engine/formula/tokens.ts';
import { isQuantity } from '../../engine/values/value.ts';
import type { FieldInfo } from '../../workers/protocol.ts';
import type { OpenReport } from '../state/open-report.ts';
import type { Option, TextBinding } from '../ui/controls.ts';
import './code-editor.ts';
import type { Language } from './language.ts';

interface CodeContext {
  language: Language;
  fields: readonly FieldInfo[];
  report: OpenReport;
}

/** What can be put in with a click, so that a header or footer takes no typing of code. */
function insertions({ language, fields }: CodeContext): Option<string>[] {
  const values = fields.map(({ name }): Option<string> => [fieldReference(name), name]);
  if (language === 'formula') return values;
  const totals = fields
    .filter(({ type }) => isQuantity(type))
    .flatMap(({ name }): Option<string>[] => [
      [`SUM(${fieldReference(name)})`, msg(str`Sum of ${name}`)],
      [`AVERAGE(${fieldReference(name)})`, msg(str`Average of ${name}`)],
    ]);
  const all: Option<string>[] = [
    ['COUNT()', msg('Number of rows')],
    ['TODAY()', msg('Today’s date')],
    ...totals,
    ...values,
  ];
  return all.map(([formula, label]) => [`{{ ${formula} }}`, label]);
}

export function codeBox(label: string, text: TextBinding, context: CodeContext): TemplateResult {
  const { error } = context.report.pages.outcome;
  // A formula's mistake is reported at the step or column that holds it.
  const owner = context.language === 'formula' ? text.path.split('.').slice(0, 4).join('.') : text.path;
  const mistake = error?.part === owner ? error.message : undefined;
  return html`<div class="setting ${mistake ? 'mistaken' : ''}">
    <span>${label}</span>
    <code-editor
      .label=${label}
      .language=${context.language}
      .text=${text}
      .fields=${context.fields}
      .insertions=${insertions(context)}
    ></code-editor>
    ${mistake ? html`<p class="mistake">${mistake}</p>` : nothing}
  </div>`;
}
