import type { Block, Row } from '../document/model.ts';
import { labelsFor } from '../values/labels.ts';
import type { BandContext } from './context.ts';

export function noticeRow(
  text: string,
  part: string,
  span: number,
  { theme }: BandContext,
  kind: 'notice' | 'note',
): Row {
  return { role: 'text', style: theme.rows[kind], cells: [{ content: text, span, align: 'left' }], part };
}

export const partNotice =
  (part: string, span: number, context: BandContext): Block['partNotice'] =>
  (number, parts) =>
    noticeRow(labelsFor(context.locale).partOf(number, parts), part, span, context, 'note');
