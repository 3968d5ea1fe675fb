import { msg, str } from '@lit/localize';
import type { Definition, Section } from '../definition/schema.ts';
import { unknownKeys } from '../definition/walk.ts';
import {
  fullWidth,
  plainColumn,
  rowsOf,
  type Block,
  type Chapter,
  type ReportDocument,
  type Row,
} from '../document/model.ts';
import { paperOf } from '../document/paper.ts';
import { themeOf } from '../document/theme.ts';
import { wholeOf } from '../formula/guard.ts';
import type { Setting } from '../formula/model.ts';
import { onlyOnce, type Place } from '../values/problem.ts';
import { getTable } from '../values/table.ts';
import { fontsOf, picturesOf } from './assets.ts';
import type { BandContext } from './context.ts';
import { furnitureOf, textsInFurniture } from './furniture.ts';
import { checkedTableOf } from './sections.ts';
import { tableSection, type TableSection } from './table-section.ts';
import { compileTemplate, fillOnce, fillText } from './template.ts';
import { titleOf } from './title.ts';

/** A row for each paragraph, so that pages and newspaper columns break between them. */
function textBlocks(
  source: string | undefined,
  place: Place,
  context: BandContext,
  keepWithNext?: boolean,
): Block[] {
  const paragraphs = fillOnce(compileTemplate(source ?? '', place, context, context.theme.rows.text.text), {
    row: 0,
    band: wholeOf(context.table),
  });
  const { text } = context.theme.rows;
  const rows = paragraphs.map((paragraph, index): Row => ({
    role: 'text',
    style: index === 0 ? text : { ...text, spaceBefore: 0 },
    cells: [{ content: [paragraph] }],
    keepWithNext: keepWithNext || paragraph.isHeading,
    part: place.part,
  }));
  return rows.length === 0 ? [] : [{ columns: [plainColumn()], rows: rowsOf(rows) }];
}

function sectionBody(
  section: Section,
  part: string,
  context: BandContext,
): { blocks: Block[]; table?: TableSection } {
  if (section.kind === 'text')
    return { blocks: textBlocks(section.text, { part: `${part}.text`, label: msg('Text') }, context) };
  if (section.columns?.length === 0) {
    context.warn({ part, message: msg('The table has no columns. Add one to see its rows.') });
    return { blocks: [] };
  }
  const table = tableSection(section, part, context);
  return { blocks: [table.block], table };
}

function sectionHeading(section: Section, part: string, context: BandContext): Block[] {
  const title = fillText(section.title, { part: `${part}.title`, label: msg('Title') }, context);
  const style = context.theme.rows.sectionTitle;
  const row: Row = {
    role: 'heading',
    style,
    cells: [{ content: title }],
    keepWithNext: true,
    bookmark: { title, level: 0 },
    part,
  };
  return title === '' ? [] : [fullWidth(row)];
}

interface Report {
  definition: Definition;
  /** The report's own title, header and footer cover the rows of its first section. */
  lead: BandContext;
  title: Block[];
}

const pageSetupOf = ({ page }: Definition, section?: Section) => ({
  ...page,
  orientation: section?.orientation ?? page?.orientation ?? 'portrait',
  columns: section?.pageColumns ?? page?.columns,
});

/** A page has one header, one orientation and one count, so a change in any of them needs a new one. */
function startsPage(definition: Definition, section: Section, before: Section | undefined): boolean {
  const looks = [section, before].map((each) =>
    JSON.stringify([
      pageSetupOf(definition, each).orientation,
      each?.pageHeader,
      each?.pageFooter,
      each?.watermark,
    ]),
  );
  return (
    Boolean(section.newPage || section.ownPageNumbers || before?.ownPageNumbers) || looks[0] !== looks[1]
  );
}

function chapterOf(
  section: Section,
  index: number,
  context: BandContext,
  { definition, lead, title }: Report,
): Chapter {
  const part = `sections.${index}`;
  const setup = pageSetupOf(definition, section);
  const heading = sectionHeading(section, part, context);
  const { blocks, table } = sectionBody(section, part, context);
  const body = blocks.map((block): Block => ({ ...block, pageColumns: setup.columns }));
  const opening =
    index > 0
      ? []
      : [
          ...title,
          ...textBlocks(definition.header, { part: 'header', label: msg('Report header') }, lead, true),
        ];
  const isLast = index >= definition.sections.length - 1;
  const closing = isLast
    ? textBlocks(definition.footer, { part: 'footer', label: msg('Report footer') }, lead)
    : [];
  const sources = { definition, section, part, context, lead };
  const furniture = furnitureOf(sources);
  const all = [...opening, ...heading, ...body, ...closing];
  return {
    // Even a report with nothing in it has a page.
    blocks:
      all.length > 0 || index > 0
        ? all
        : [fullWidth({ role: 'text', style: lead.theme.rows.text, cells: [{ content: '' }] })],
    paper: paperOf(setup),
    startsPage: startsPage(definition, section, definition.sections[index - 1]),
    furnitureTexts: textsInFurniture(sources),
    furniture(numbers, block, row) {
      const position = table?.positionAt(body.includes(block) ? row : closing.includes(block) ? Infinity : 0);
      const own = furniture(
        { ...numbers, group: position?.group, hasOwnNumbers: section.ownPageNumbers },
        position?.row ?? 0,
      );
      return definition.repeatTitle && numbers.page > 1 ? { ...own, header: [...own.header, ...title] } : own;
    },
  };
}

function warnOfUnknown(definition: Definition, { warn }: Setting): void {
  for (const part of unknownKeys(definition)) {
    warn({ part, message: msg(str`This version does not know the setting ${part}, so it has no effect.`) });
  }
}

/** Runs the definition on the tables. A mistake that leaves nothing to print is an `InputError`. */
export function buildDocument(definition: Definition, given: Setting): ReportDocument {
  // What the report's own bands warn of would else be said for each section.
  const setting = { ...given, warn: onlyOnce(given.warn) };
  warnOfUnknown(definition, setting);
  const pictures = picturesOf(definition);
  const contexts = definition.sections.map((section, index) => ({
    section,
    context: {
      ...setting,
      pictures,
      theme: themeOf(definition, section),
      table: checkedTableOf(section, index, setting),
    },
  }));
  const lead = {
    ...setting,
    pictures,
    theme: themeOf(definition),
    table: contexts[0]?.context.table ?? getTable(setting.tables, undefined),
  };
  const { title, blocks } = titleOf(definition, lead);
  const sections = contexts.length > 0 ? contexts : [{ section: { kind: 'text' } as const, context: lead }];
  const { tags, ...about } = definition.pdf ?? {};
  return {
    title,
    locale: setting.locale,
    about,
    isTagged: tags,
    fonts: fontsOf(definition),
    chapters: sections.map(({ section, context }, index) =>
      chapterOf(section, index, context, { definition, lead, title: blocks }),
    ),
  };
}
