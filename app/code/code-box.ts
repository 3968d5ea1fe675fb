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
  /** In a page's header or footer. */
  isOnPage?: boolean;
}

const pageFacts = (): Option<string>[] => [
  ['PAGEOF()', msg('Page 1 of 3')],
  ['PAGE()', msg('Page number')],
  ['PAGES()', msg('Number of pages')],
  ['SECTIONPAGE()', msg('Page number in the section')],
  ['SECTIONPAGES()', msg('Number of pages of the section')],
  ['GROUP()', msg('The current group')],
];

/** What can be put in with a click, so that a header or footer takes no typing of code. */
function insertions({ language, fields, report, isOnPage }: CodeContext): Option<string>[] {
  const values = fields.map(({ name }): Option<string> => [fieldReference(name), name]);
  if (language === 'formula') return values;
  const totals = fields
    .filter(({ type }) => isQuantity(type))
    .flatMap(({ name }): Option<string>[] => [
      [`SUM(${fieldReference(name)})`, msg(str`Sum of ${name}`)],
      [`AVERAGE(${fieldReference(name)})`, msg(str`Average of ${name}`)],
    ]);
  const all: Option<string>[] = [
    ...(isOnPage ? pageFacts() : []),
    ['COUNT()', msg('Number of rows')],
    ['TODAY()', msg('Today’s date')],
    ['TEXT(NOW(), "HH:mm")', msg('The time')],
    ...totals,
    ...values,
  ];
  const pictures = (report.snapshot.definition.images ?? []).map(({ name }): Option<string> => [
    `<img src="${name.replace(/[&"{]/g, (sign) => `&#${sign.charCodeAt(0)};`)}" height="32">`,
    msg(str`Picture: ${name}`),
  ]);
  return [...all.map(([formula, label]): Option<string> => [`{{ ${formula} }}`, label]), ...pictures];
}

export function codeBox(label: string, text: TextBinding, context: CodeContext): TemplateResult {
  const { error } = context.report.pages.outcome;
  // A formula's mistake is reported at the step or column that holds it.
  const owner = context.language === 'formula' ? text.path.split('.').slice(0, 4).join('.') : text.path;
  const mistake = error?.part === owner ? error.message : undefined;
  return html`<div class="setting ${mistake ? 'mistaken' : ''} ${context.isOnPage ? 'short' : ''}">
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
