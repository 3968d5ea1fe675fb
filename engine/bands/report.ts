import { msg, str } from '@lit/localize';
import type { Definition, Section } from '../definition/schema.ts';
import { unknownKeys } from '../definition/walk.ts';
import { fullWidth, type Block, type Chapter, type ReportDocument, type Row } from '../document/model.ts';
import { paperOf } from '../document/paper.ts';
import { themeOf } from '../document/theme.ts';
import type { Setting } from '../formula/model.ts';
import { onlyOnce } from '../values/problem.ts';
import { getTable } from '../values/table.ts';
import { fontsOf, picturesOf } from './assets.ts';
import type { BandContext, Charts } from './context.ts';
import type { Equivalents } from './equivalents.ts';
import { scriptBlocks, templateBlocks } from './free-text.ts';
import { furnitureOf, textsInFurniture } from './furniture.ts';
import { checkedTableOf } from './sections.ts';
import { tableSection, type TableSection } from './table-section.ts';
import { fillText } from './template.ts';
import { titleOf } from './title.ts';

function sectionBody(
  section: Section,
  part: string,
  context: BandContext,
  output: string | undefined,
): { blocks: Block[]; table?: TableSection } {
  if (section.kind === 'text')
    return { blocks: templateBlocks(section.text, { part: `${part}.text`, label: msg('Text') }, context) };
  if (section.kind === 'script')
    return { blocks: scriptBlocks(output ?? '', { part: `${part}.code`, label: msg('Script') }, context) };
  if (section.kind === 'chart')
    return {
      blocks: context.charts
        ? [context.charts.chartBlock(section.chart ?? { kind: 'bar', along: '' }, part, context)]
        : [],
    };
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

/** What each script section printed, by its index. Scripts run before the document is built. */
export type ScriptOutputs = ReadonlyMap<number, string>;

export interface DesignedChapter extends Chapter {
  equivalents?: Equivalents;
}

export interface DesignedDocument extends ReportDocument {
  chapters: readonly DesignedChapter[];
}

interface Report {
  definition: Definition;
  /** The report's own title, header and footer cover the rows of its first section. */
  lead: BandContext;
  title: Block[];
  outputs: ScriptOutputs;
}

const pageSetupOf = ({ page }: Definition, section?: Section) => ({
  ...page,
  orientation: section?.orientation ?? page?.orientation ?? 'portrait',
  // One chart would leave the other columns empty.
  columns:
    section?.pageColumns ??
    (section?.kind === 'chart' && section.chart?.each === undefined ? 1 : page?.columns),
});

function lowestBody(definition: Definition): number {
  const papers = [undefined, ...definition.sections].map((section) =>
    paperOf(pageSetupOf(definition, section)),
  );
  return Math.min(...papers.map(({ height, margins }) => height - margins.top - margins.bottom));
}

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

/** The title goes with the first section that has anything to print, so that it is not alone on its page. */
const firstToPrint = ({ sections }: Definition) =>
  Math.max(
    0,
    sections.findIndex(({ kind, text, title }) => kind !== 'text' || text || title),
  );

function chapterOf(
  section: Section,
  index: number,
  context: BandContext,
  { definition, lead, title, outputs }: Report,
): DesignedChapter {
  const part = `sections.${index}`;
  const setup = pageSetupOf(definition, section);
  const { blocks, table } = sectionBody(section, part, context, outputs.get(index));
  const heading = sectionHeading(section, part, context);
  const body = blocks.map((block): Block => ({ ...block, pageColumns: setup.columns }));
  const opening =
    index !== firstToPrint(definition)
      ? []
      : [
          ...title,
          ...templateBlocks(definition.header, { part: 'header', label: msg('Report header') }, lead, {
            keepWithNext: true,
          }),
        ];
  const isLast = index >= definition.sections.length - 1;
  const closing = isLast
    ? templateBlocks(definition.footer, { part: 'footer', label: msg('Report footer') }, lead)
    : [];
  const sources = { definition, section, part, context, lead };
  const furniture = furnitureOf(sources);
  const all = [...opening, ...heading, ...body, ...closing];
  return {
    // Even a report with nothing in it has a page.
    blocks:
      all.length > 0 || index !== firstToPrint(definition)
        ? all
        : [fullWidth({ role: 'text', style: lead.theme.rows.text, cells: [{ content: '' }] })],
    paper: paperOf(setup),
    startsPage: startsPage(definition, section, definition.sections[index - 1]),
    equivalents: table?.equivalents,
    furnitureTexts: textsInFurniture(sources),
    furniture(numbers, block, row) {
      const position = table?.positionAt(body.includes(block) ? row : closing.includes(block) ? Infinity : 0);
      const own = furniture({
        row: 0,
        ...position,
        page: { ...numbers, hasOwnNumbers: section.ownPageNumbers },
      });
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
export function buildDocument(
  definition: Definition,
  given: Setting,
  { outputs = new Map(), charts }: { outputs?: ScriptOutputs; charts?: Charts } = {},
): DesignedDocument {
  // What the report's own bands warn of would else be said for each section.
  const setting = { ...given, warn: onlyOnce(given.warn) };
  warnOfUnknown(definition, setting);
  const assets = {
    charts,
    pictures: picturesOf(definition, lowestBody(definition) / 2),
    tallestChart: lowestBody(definition) * 0.72,
    fonts: definition.fonts?.map(({ family }) => family) ?? [],
  };
  const contexts = definition.sections.map((section, index) => ({
    section,
    context: {
      ...setting,
      ...assets,
      theme: themeOf(definition, section),
      table: checkedTableOf(section, index, setting),
    },
  }));
  const lead = {
    ...setting,
    ...assets,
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
      chapterOf(section, index, context, { definition, lead, title: blocks, outputs }),
    ),
  };
}
