import { msg } from '@lit/localize';
import { codeBox } from '../code/code-box.ts';
import type { OpenReport } from '../state/open-report.ts';
import { OpenSection } from '../state/section.ts';
import { localeOf, tableName } from '../state/snapshot.ts';
import { choice, hint, textBox, toggles, type Option } from '../ui/controls.ts';

const LOCALES =
  `en-GB en-US en-AU nl-NL nl-BE de-DE de-AT de-CH fr-FR fr-BE fr-CA es-ES it-IT pt-PT pt-BR da-DK sv-SE
  nb-NO fi-FI pl-PL cs-CZ hu-HU tr-TR el-GR uk-UA vi-VN`.split(/\s+/);

function localeOptions(current: string): Option<string>[] {
  const names = new Intl.DisplayNames(document.documentElement.lang, {
    type: 'language',
    languageDisplay: 'standard',
  });
  return [...new Set([current, ...LOCALES])]
    .map((tag): Option<string> => [tag, names.of(tag) ?? tag])
    .toSorted(([, a], [, b]) => a.localeCompare(b));
}

export function reportForm({ definition }: OpenReport): unknown[] {
  const page = definition.at('page');
  const locale = localeOf(definition.value);
  return [
    textBox(msg('Title'), definition.at('title')),
    toggles(msg('Paper'), page.at('size').or('A4'), [
      ['A4', 'A4'],
      ['Letter', msg('Letter')],
    ]),
    toggles(msg('Orientation'), page.at('orientation').or('portrait'), [
      ['portrait', msg('Portrait')],
      ['landscape', msg('Landscape')],
    ]),
    choice(msg('Numbers and dates'), definition.at('locale').or(locale), localeOptions(locale)),
    hint(msg('Click a heading, a group or a total on the page to change it.')),
  ];
}

export function bandForm(report: OpenReport, band: 'header' | 'footer'): unknown[] {
  const label = band === 'header' ? msg('Text under the title') : msg('Text at the end');
  const hasSection = report.snapshot.definition.sections.length > 0;
  const fields = hasSection ? new OpenSection(report, 0).fields : [];
  return [
    codeBox(label, report.definition.at(band), { language: 'template', fields, report }),
    hint(
      msg(
        'A formula goes between {{ and }}, and its totals cover the whole report. Use <b> for bold, <i> for italic.',
      ),
    ),
  ];
}

export function tableOptions({ snapshot: { definition, tables } }: OpenReport): Option<string | undefined>[] {
  return tables.map((_, index) => {
    const name = tableName(definition, index);
    return [index === 0 ? undefined : name, name];
  });
}

export function sectionForm({ cursor, report }: OpenSection): unknown[] {
  const hasChoice = report.snapshot.tables.length > 1 || cursor.value.table !== undefined;
  return [
    textBox(msg('Heading above the table'), cursor.at('title')),
    hasChoice ? choice(msg('Rows from'), cursor.at('table'), tableOptions(report)) : undefined,
  ];
}
