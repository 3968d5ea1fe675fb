import { msg, str } from '@lit/localize';
import type { Definition, Section } from '../definition/schema.ts';
import { unknownKeys } from '../definition/walk.ts';
import { fullWidth, type Block, type Cell, type ReportDocument, type Row } from '../document/model.ts';
import { paperOf } from '../document/paper.ts';
import { THEME } from '../document/theme.ts';
import { wholeOf } from '../formula/guard.ts';
import type { Environment, Scope, Setting } from '../formula/model.ts';
import { SECONDS_A_DAY } from '../values/calendar.ts';
import { formatter } from '../values/format.ts';
import { labelsFor } from '../values/labels.ts';
import type { Problem } from '../values/problem.ts';
import { getTable, rowCount, type Table } from '../values/table.ts';
import { tableOfSection } from './sections.ts';
import { tableBlock } from './table-section.ts';
import { compileTemplate, compileText, fillOnce } from './template.ts';

const wholeScope = ({ table }: Environment): Scope => ({ row: 0, band: wholeOf(table) });

function textBlocks(content: Cell['content'], row: Omit<Row, 'cells'>): Block[] {
  return content.length === 0 ? [] : [fullWidth({ ...row, cells: [{ content }] })];
}

function fillTitle(source: string | undefined, part: string, environment: Environment): string {
  const title = compileText(source ?? '', { part, label: msg('Title') }, environment);
  return fillOnce(title, wholeScope(environment)).trim();
}

function reportBand(definition: Definition, part: 'header' | 'footer', environment: Environment): Block[] {
  const label = part === 'header' ? msg('Report header') : msg('Report footer');
  const template = compileTemplate(definition[part] ?? '', { part, label }, environment);
  return textBlocks(fillOnce(template, wholeScope(environment)), { role: 'text', style: THEME.text, part });
}

function noRowsProblem(part: string, step: number): Problem {
  return step < 0
    ? { part, message: msg('The report has no rows, because its table has none.') }
    : {
        part: `${part}.steps.${step}`,
        message: msg('The report has no rows. Check the filter: nothing passes it.'),
      };
}

/** The section's table, with a warning at the step that left it without rows. */
function checkedTableOf(section: Section, index: number, setting: Setting): Table {
  let emptiedBy: number | undefined;
  const table = tableOfSection(section, index, setting, (step, result) => {
    if (rowCount(result) === 0) emptiedBy ??= step;
  });
  if (emptiedBy !== undefined) setting.warn(noRowsProblem(`sections.${index}`, emptiedBy));
  return table;
}

function sectionBlocks(section: Section, part: string, environment: Environment): Block[] {
  const title = fillTitle(section.title, `${part}.title`, environment);
  const heading = textBlocks(title, { role: 'title', style: THEME.sectionTitle, keepWithNext: true, part });
  if (section.columns?.length !== 0) return [...heading, tableBlock(section, part, environment)];
  environment.warn({ part, message: msg('The table has no columns. Add one to see its rows.') });
  return heading;
}

function pageFooter({ locale, now }: Setting): ReportDocument['pageFooter'] {
  const date = formatter('date', { pattern: 'long' }, locale)(Math.floor(now / SECONDS_A_DAY));
  return (page, pages) => ({
    role: 'furniture',
    style: THEME.pageFooter,
    cells: [{ content: date }, { content: labelsFor(locale).pageOf(page, pages), align: 'right' }],
  });
}

/** Runs the definition on the tables. A mistake that leaves nothing to print is an `InputError`. */
export function buildDocument(definition: Definition, setting: Setting): ReportDocument {
  for (const part of unknownKeys(definition)) {
    setting.warn({
      part,
      message: msg(str`This version does not know the setting ${part}, so it has no effect.`),
    });
  }
  const sections = definition.sections.map((section, index) => ({
    section,
    environment: { ...setting, table: checkedTableOf(section, index, setting) },
  }));
  // The report's own title, header and footer cover the rows of its first section.
  const lead = sections[0]?.environment ?? { ...setting, table: getTable(setting.tables, undefined) };
  const title = fillTitle(definition.title, 'title', lead);
  const blocks = [
    ...textBlocks(title, { role: 'title', style: THEME.title, part: 'title' }),
    ...reportBand(definition, 'header', lead),
    ...sections.flatMap(({ section, environment }, index) =>
      sectionBlocks(section, `sections.${index}`, environment),
    ),
    ...reportBand(definition, 'footer', lead),
  ];
  return {
    title,
    locale: setting.locale,
    paper: paperOf(definition.page),
    blocks,
    pageFooter: pageFooter(setting),
  };
}
