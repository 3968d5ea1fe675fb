import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { CircleAlert, Columns3, Rows3, X } from 'lucide';
import { allColumns } from '../../engine/definition/columns.ts';
import type { Column, Group } from '../../engine/definition/schema.ts';
import { isMoment } from '../../engine/values/value.ts';
import type { FieldInfo } from '../../workers/protocol.ts';
import { isWithin } from '../editor/problems.ts';
import { amountsIn } from '../inspector/fields.ts';
import { unitNames } from '../inspector/period-form.ts';
import { firstSparkline } from '../inspector/sparkline-form.ts';
import { stepOptions } from '../inspector/steps/index.ts';
import { dragField } from '../paper/column-drops.ts';
import type { OpenReport } from '../state/open-report.ts';
import { sectionsOf, type OpenSection } from '../state/section.ts';
import { tableName } from '../state/snapshot.ts';
import { iconButton } from '../ui/buttons.ts';
import { adder, type Option } from '../ui/controls.ts';
import { icon, TYPE_ICONS } from '../ui/icon.ts';
import { openMenu } from '../ui/menu.ts';
import { chartOptions } from './chart-sections.ts';
import './outline.css';
import {
  columnParts,
  groupParts,
  pickerParts,
  reportParts,
  sectionPart,
  selectedPart,
  stepParts,
  type Part,
} from './parts.ts';
import { addColumn, addGroup, addScriptSection, addSection, addTextSection } from './section-edits.ts';
import { addStep } from './step-edits.ts';

/** “Add a column” has the rest. */
const MOST_CHIPS = 40;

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

/** The fields that have no column yet come first. */
function columnOptions(section: OpenSection): Option<Column>[] {
  const isShown = ({ field }: Column) => section.columns.value.some((column) => column.field === field);
  const fields = allColumns(section.fields).toSorted((a, b) => Number(isShown(a)) - Number(isShown(b)));
  const groupNumber: Option<Column> = [{ show: 'group-number' }, msg('Group number')];
  return [
    ...fields.map((column): Option<Column> => [
      section.field(column.field)?.column ?? column,
      column.field ?? '',
    ]),
    [{ show: 'row-number', within: section.groups.value.at(-1)?.field }, msg('Row number')],
    ...(section.groups.value.length > 0 ? [groupNumber] : []),
    ...(amountsIn(section.fields).length > 0 ? [[firstSparkline(section), msg('Sparkline')] as const] : []),
    [{ width: '25mm' }, msg('Empty column')],
  ];
}

/** To drag onto the page. A click does the same through a menu. */
function fieldChips(section: OpenSection): TemplateResult {
  const chip = (field: FieldInfo) => {
    const actions = [
      { label: msg('Add as a column'), icon: Columns3, run: () => addColumn(section, field.column) },
      { label: msg('Group by this'), icon: Rows3, run: () => addGroup(section, field.name) },
    ];
    return html`<button
      class="chip"
      aria-haspopup="true"
      aria-label=${msg(str`Field ${field.name}`)}
      @click=${(event: Event) => openMenu(event, actions)}
      @pointerdown=${(event: PointerEvent) => dragField(event, section, field)}
    >
      ${icon(TYPE_ICONS[field.type])}<span>${field.name}</span>
    </button>`;
  };
  return html`<h2>${msg('Fields')}</h2>
    <div class="chips">
      ${section.fields
        .filter(({ series }) => series === undefined)
        .slice(0, MOST_CHIPS)
        .map(chip)}
    </div>`;
}

const USUAL_PERIODS = ['week', 'month', 'year'] as const;

function groupOptions({ fields, groups }: OpenSection): Option<Group>[] {
  return fields
    .filter(({ name }) => !groups.value.some(({ field, period }) => field === name && !period))
    .flatMap(({ name: field, type }): Option<Group>[] => [
      [{ field }, field],
      ...(isMoment(type) ? USUAL_PERIODS : []).map((period): Option<Group> => [
        { field, period },
        `${field}: ${unitNames()[period]}`,
      ]),
    ]);
}

function tableOutline(section: OpenSection, line: Line): TemplateResult {
  return html`<h2>${msg('Groups')}</h2>
    ${groupParts(section).map(line)}
    ${adder(msg('Group by…'), groupOptions(section), ({ field, period }) => addGroup(section, field, period))}
    <h2>${msg('Columns')}</h2>
    ${columnParts(section).map(line)}
    ${adder(msg('Add a column…'), columnOptions(section), (column) => addColumn(section, column))}
    ${fieldChips(section)}`;
}

function sectionOutline(section: OpenSection, line: Line): TemplateResult {
  return html`<div class="section">
    ${line(sectionPart(section))}
    <h2>${msg('Rows')}</h2>
    ${stepParts(section).map(line)}
    ${adder(msg('Filter, sort, standings…'), stepOptions(), (create) => addStep(section, create(section)))}
    ${section.cursor.value.kind === 'table' ? tableOutline(section, line) : nothing}
  </div>`;
}

function sectionAdder(report: OpenReport): unknown {
  const { definition, tables } = report.snapshot;
  const ofTables = tables.map((_, index): Option<() => void> => [
    () => addSection(report, index),
    tables.length > 1 ? tableName(definition, index) : msg('Table'),
  ]);
  return adder(
    msg('Add a section…'),
    [
      ...ofTables,
      ...chartOptions(report),
      [() => addTextSection(report), msg('Text')],
      [() => addScriptSection(report), msg('Script')],
    ],
    (add) => add(),
  );
}

export function outline(report: OpenReport): TemplateResult {
  const line = lineIn(report);
  const { title, look, pageHeader, header, footer, pageFooter } = reportParts(report);
  return html`<div class="outline">
    ${[title, look, ...pickerParts(report), pageHeader, header].map(line)}
    ${sectionsOf(report).map((section) => sectionOutline(section, line))} ${[footer, pageFooter].map(line)}
    ${sectionAdder(report)}
  </div>`;
}
