// What stands on every page: its header, its footer and the watermark.

import { msg } from '@lit/localize';
import { DEFAULT_PAGE_FOOTER, type PageBand } from '../definition/look.ts';
import type { Definition, Section } from '../definition/schema.ts';
import { fullWidth, type Block, type Furniture } from '../document/model.ts';
import { wholeOf } from '../formula/guard.ts';
import type { PageFacts, Scope } from '../formula/model.ts';
import { fieldReference } from '../formula/tokens.ts';
import { InputError, type Place } from '../values/problem.ts';
import { foldName } from '../values/spelling.ts';
import type { BandContext } from './context.ts';
import { compileTemplate, fillText } from './template.ts';

const SIDES = ['left', 'center', 'right'] as const;
const WATERMARK_COLOR = '#000000';

type BandMaker = (page: PageFacts, row: number) => Block[];

function compileBand(band: PageBand, { part, label }: Place, context: BandContext): BandMaker {
  // The middle only stays in the middle between two parts of the same width.
  const sides = SIDES.filter((side) => band[side] || band.center);
  const style = context.theme.rows.furniture;
  const templates = sides.map((side) =>
    compileTemplate(band[side] ?? '', { part: `${part}.${side}`, label }, context, style.text),
  );
  const whole = wholeOf(context.table);
  const cellsOn = (scope: Scope) =>
    templates.map((template, index) => ({ content: template.fill(scope), align: sides[index] }));
  cellsOn({ row: 0, band: whole, page: { page: 1, pages: 1, sectionPage: 1, sectionPages: 1 } });
  for (const template of templates) template.report();
  return (page, row) => {
    const cells = cellsOn({ row, band: whole, page });
    const [, middle] = cells;
    const onlyMiddle = middle && band.center && !band.left && !band.right ? [middle] : undefined;
    return cells.some(({ content }) => content.length > 0)
      ? [fullWidth({ role: 'furniture', style, cells: onlyMiddle ?? cells, part })]
      : [];
  };
}

interface Sources {
  definition: Definition;
  section: Section;
  part: string;
  /** The section's rows, and those of the report's first section. */
  context: BandContext;
  lead: BandContext;
}

/** The report's own band reads the section's rows, unless it names fields that only the first section has. */
function bandOf(
  key: 'pageHeader' | 'pageFooter',
  { definition, section, part, context, lead }: Sources,
): BandMaker {
  const label = key === 'pageHeader' ? msg('Page header') : msg('Page footer');
  const own = section[key];
  if (own) return compileBand(own, { part: `${part}.${key}`, label }, { ...context, theme: lead.theme });
  const band = definition[key] ?? (key === 'pageFooter' ? DEFAULT_PAGE_FOOTER : {});
  try {
    return compileBand(band, { part: key, label }, { ...context, theme: lead.theme });
  } catch (error) {
    if (!(error instanceof InputError) || context.table === lead.table) throw error;
    const ofLead = compileBand(band, { part: key, label }, lead);
    return (page) => ofLead(page, 0);
  }
}

/** The values that the bands may come to print. */
export function textsInFurniture({ definition, section, context, lead }: Sources): string[][] {
  const bands = [definition.pageHeader, definition.pageFooter, section.pageHeader, section.pageFooter];
  const written = foldName(bands.flatMap((band) => SIDES.map((side) => band?.[side])).join());
  const isNamed = (name: string) =>
    written.includes(foldName(fieldReference(name))) ||
    (written.includes('group(') && section.groups?.[0]?.field === name);
  const named = [...context.table.fields, ...lead.table.fields].filter(({ name }) => isNamed(name));
  return named.map(({ values }) => [...new Set(values)].filter((value) => typeof value === 'string'));
}

export function furnitureOf(sources: Sources): (page: PageFacts, row: number) => Furniture {
  const { definition, section, part, context, lead } = sources;
  const [header, footer] = [bandOf('pageHeader', sources), bandOf('pageFooter', sources)];
  const label = msg('Watermark');
  const text =
    section.watermark === undefined
      ? fillText(definition.watermark, { part: 'title', label }, lead)
      : fillText(section.watermark, { part, label }, context);
  const watermark =
    text === '' ? undefined : { text, style: { ...lead.theme.rows.title.text, color: WATERMARK_COLOR } };
  return (page, row) => ({ header: header(page, row), footer: footer(page, row), watermark });
}
