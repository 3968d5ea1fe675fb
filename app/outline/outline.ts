import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { CircleAlert, Plus, X } from 'lucide';
import { STEP_KINDS } from '../../engine/definition/steps.ts';
import { isWithin } from '../editor/problems.ts';
import { formOf } from '../inspector/steps/index.ts';
import type { OpenReport } from '../state/open-report.ts';
import { sectionsOf, type OpenSection } from '../state/section.ts';
import { tableName } from '../state/snapshot.ts';
import { button, iconButton } from '../ui/buttons.ts';
import { adder, asOptions, type Option } from '../ui/controls.ts';
import { icon } from '../ui/icon.ts';
import './outline.css';
import {
  columnParts,
  groupParts,
  reportParts,
  sectionPart,
  selectedPart,
  stepParts,
  type Part,
} from './parts.ts';
import { addColumn, addGroup, addSection, addStep } from './section-edits.ts';

type Line = (part: Part) => TemplateResult;

function lineIn(report: OpenReport): Line {
  const selected = selectedPart(report).path;
  const { error } = report.pages.outcome;
  return ({ path, icon: shape, kind, name, place }) => {
    const isSection = /^sections\.\d+$/.test(path);
    const isFaulty = isSection ? error?.part === path : isWithin(error?.part, path);
    return html`<div class="line ${isFaulty ? 'faulty' : ''}">
      <button
        aria-current=${path === selected}
        aria-label=${kind ? `${kind}: ${name}` : name}
        @click=${() => report.select(path)}
      >
        ${icon(isFaulty ? CircleAlert : shape)}<span>${name}</span>
      </button>
      ${place ? iconButton({ label: msg(str`Remove ${name}`), icon: X, run: place.remove }) : nothing}
    </div>`;
  };
}

function sectionOutline(section: OpenSection, line: Line): TemplateResult {
  const names = section.fields.map(({ name }) => name);
  const without = (taken: readonly { field: string }[]) =>
    names.filter((name) => !taken.some(({ field }) => field === name));
  const unshown = without(section.columns.value);
  const kinds = STEP_KINDS.map((kind) => [kind, formOf(kind).name] as const);
  return html`<div class="section">
    ${line(sectionPart(section))}
    <h2>${msg('Rows')}</h2>
    ${stepParts(section).map(line)}
    ${adder(msg('Filter, sort, calculate…'), kinds, (kind) => addStep(section, kind))}
    <h2>${msg('Groups')}</h2>
    ${groupParts(section).map(line)}
    ${adder(msg('Group by…'), asOptions(without(section.groups.value)), (name) => addGroup(section, name))}
    <h2>${msg('Columns')}</h2>
    ${columnParts(section).map(line)}
    ${adder(msg('Add a column…'), asOptions([...new Set([...unshown, ...names])]), (name) => addColumn(section, name))}
  </div>`;
}

function sectionAdder(report: OpenReport): unknown {
  const { definition, tables } = report.snapshot;
  if (tables.length <= 1)
    return button({ label: msg('Add a section'), icon: Plus, run: () => addSection(report, 0) }, 'link');
  const options = tables.map((_, index): Option<number> => [index, tableName(definition, index)]);
  return adder(msg('Add a section…'), options, (table) => addSection(report, table));
}

export function outline(report: OpenReport): TemplateResult {
  const line = lineIn(report);
  const { title, header, footer } = reportParts(report);
  return html`<div class="outline">
    ${line(title)} ${line(header)} ${sectionsOf(report).map((section) => sectionOutline(section, line))}
    ${line(footer)} ${sectionAdder(report)}
  </div>`;
}
