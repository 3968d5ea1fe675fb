import type { Column, Definition } from '../../engine/definition/schema.ts';
import { labelsFor } from '../../engine/values/labels.ts';

const PRINTED = new Set(['title', 'subtitle', 'over', 'header', 'footer', 'alongTitle', 'valueTitle']);

/** What stands between the tags and formulas of a template, from its first letter on. */
const WORDING = /(?<=(?:^|>|\}\})[^\p{L}<{]*)\p{L}[^<{]*?(?=\s*(?:<|\{\{|$))/gu;

/** A ready-made report in the user's language. Its fields keep their names, and their columns get a heading. */
export function translated(definition: Definition, translate: (english: string) => string): Definition {
  const { headings } = labelsFor(definition.locale ?? '');
  const headed = (column: Column): Column => {
    const { field, title } = column;
    if (field === undefined || title !== undefined || headings[field] || column.over) return column;
    return translate(field) === field ? column : { ...column, title: translate(field) };
  };
  const copy: Definition = JSON.parse(JSON.stringify(definition), (key, value: unknown) =>
    PRINTED.has(key) && typeof value === 'string' ? value.replace(WORDING, (text) => translate(text)) : value,
  );
  for (const section of copy.sections) section.columns &&= section.columns.map(headed);
  return copy;
}
