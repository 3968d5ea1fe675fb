import type { RowStyle, Rule, TextStyle } from './model.ts';

// Only greys, and levels told apart by weight and space, so a black-and-white printer loses nothing.
const INK = '#16191d';
const QUIET_INK = '#5b626b';

const hairline: Rule = { thickness: 0.3, color: '#c9cdd2' };
const rule: Rule = { thickness: 0.5, color: INK };
const heavyRule: Rule = { thickness: 0.9, color: INK };

const body: TextStyle = { size: 9, color: INK };
const strong: TextStyle = { ...body, bold: true };

export const THEME = {
  title: { text: { ...strong, size: 20 }, padding: 2 },
  sectionTitle: { text: { ...strong, size: 13 }, padding: 1, spaceBefore: 20 },
  text: { text: { ...body, size: 10 }, padding: 2, spaceBefore: 4 },
  headings: { text: strong, padding: 3, spaceBefore: 10, ruleBelow: heavyRule, alignBottom: true },
  outerGroup: { text: { ...strong, size: 11 }, padding: 2, spaceBefore: 9, ruleBelow: rule },
  innerGroup: { text: { ...strong, size: 9.5 }, padding: 2, spaceBefore: 5, ruleBelow: hairline },
  record: { text: body, padding: 1.75, ruleBelow: hairline },
  notice: { text: { ...body, italic: true, color: QUIET_INK }, padding: 6 },
  subtotal: { text: strong, padding: 2, ruleAbove: rule },
  groupFooter: { text: body, padding: 2 },
  total: { text: strong, padding: 3, ruleAbove: heavyRule },
  grandTotal: { text: strong, padding: 3, spaceBefore: 8, ruleAbove: heavyRule },
  pageFooter: { text: { size: 8, color: QUIET_INK }, padding: 0 },
} satisfies Record<string, RowStyle>;

/** Says what kind of total stands above it, where a row has several kinds. */
export const CAPTION: Partial<TextStyle> = { size: 7, bold: false, color: QUIET_INK };

export const DISCARDED = QUIET_INK;
/** Where an entrant would meet themselves. */
export const BLOCKED = '#c9cdd2';
