// From a definition and its tables to pages: the one way that the app, the command and the library all take.

import { msg, str } from '@lit/localize';
import { buildDocument, type DesignedDocument } from '../bands/report.ts';
import { needsOf } from '../definition/needs.ts';
import type { Definition, Section } from '../definition/schema.ts';
import type { ReportDocument } from '../document/model.ts';
import type { Setting } from '../formula/model.ts';
import type { Fonts } from '../layout/fonts.ts';
import { Pagination } from '../layout/pagination.ts';
import { escapeHtml } from '../markup/sanitise.ts';
import type { Sandbox } from '../script/model.ts';
import { toProblem } from '../values/problem.ts';
import { extensionsOf } from './extensions.ts';
import { loadModules, type Parts } from './registry.ts';

/** What differs between a browser and Node. */
export interface Host {
  loadFonts(this: void, document: ReportDocument): Promise<Fonts>;
  sandbox: Sandbox;
  onLogs?(this: void, section: number, lines: string[]): void;
}

export interface Report {
  /** Without the sections that cannot print. */
  definition: Definition;
  setting: Setting;
  host: Host;
  document: DesignedDocument;
  pagination: Pagination;
}

/** A section whose modules are not all there becomes a line that says so, and the others print. */
async function usable(section: Section, index: number, loaded: Parts[], { warn }: Setting): Promise<Section> {
  try {
    loaded.push(...(await loadModules(needsOf(section))));
    return section;
  } catch (error) {
    const message = msg(str`Section ${index + 1} is left out. ${toProblem(error).message}`);
    warn({ part: `sections.${index}`, message });
    return { kind: 'text', text: `<i>${escapeHtml(message).replaceAll('{', '&#123;')}</i>` };
  }
}

/** `given` has its includes resolved. A mistake that leaves nothing to print is an `InputError`. */
export async function makeReport(given: Definition, plain: Setting, host: Host): Promise<Report> {
  const [parts, sections]: [Parts[], Section[]] = [[], []];
  for (const [index, section] of given.sections.entries())
    sections.push(await usable(section, index, parts, plain));
  const [definition, setting] = [
    { ...given, sections },
    { ...plain, ...extensionsOf(parts) },
  ];
  const { charts, runScripts }: Parts = Object.assign({}, ...parts);
  const outputs = await runScripts?.(definition, setting, host.sandbox, host.onLogs ?? (() => {}));
  const document = buildDocument(definition, setting, { outputs, charts });
  const pagination = new Pagination(document, await host.loadFonts(document), setting.warn);
  return { definition, setting, host, document, pagination };
}
