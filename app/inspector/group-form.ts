import { msg } from '@lit/localize';
import { Pencil } from 'lucide';
import type { Group } from '../../engine/definition/schema.ts';
import { fieldReference } from '../../engine/formula/tokens.ts';
import { codeBox } from '../code/code-box.ts';
import type { Cursor } from '../state/cursor.ts';
import type { OpenSection } from '../state/section.ts';
import { checkBox, choice, hint, more } from '../ui/controls.ts';
import { fieldChoice, link, orderOptions } from './fields.ts';
import { styleForm } from './style-form.ts';

export function groupForm(group: Cursor<Group>, section: OpenSection): unknown[] {
  const { fields, report } = section;
  const { field } = group.value;
  const band = (label: string, offer: string, text: Cursor<string | undefined>, start: string) =>
    text.value === undefined
      ? link({ label: offer, icon: Pencil, run: () => text.set(start) })
      : codeBox(label, text, { language: 'template', fields, report });
  const hasText = group.value.header !== undefined || group.value.footer !== undefined;
  return [
    fieldChoice(msg('Group by'), group.at('field'), fields),
    choice(msg('Order'), group.at('order').or('ascending'), orderOptions(section.field(field)?.type)),
    checkBox(msg('Totals under each group'), group.at('totals').or(true)),
    checkBox(msg('Each on a new page'), group.at('newPage').or(false)),
    checkBox(msg('Keep each on one page'), group.at('keepTogether').or(false)),
    checkBox(msg('Repeat the heading where it goes on'), group.at('repeatHeader').or(true)),
    band(msg('Header'), msg('Write your own header'), group.at('header'), `{{ ${fieldReference(field)} }}`),
    band(msg('Footer'), msg('Add a footer'), group.at('footer'), ''),
    hasText ? hint(msg('A formula goes between {{ and }}, and its totals cover the group.')) : undefined,
    more(styleForm(group.at('style'), report), msg('Style of the heading')),
  ];
}
