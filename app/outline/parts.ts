import { msg, str } from '@lit/localize';
import {
  Braces,
  ChartColumn,
  Columns3,
  FileText,
  Funnel,
  ListFilter,
  Palette,
  PanelBottom,
  PanelBottomDashed,
  PanelTopDashed,
  Pilcrow,
  PanelTop,
  Rows3,
  Table2,
  type IconNode,
} from 'lucide';
import { defaultTitle } from '../../engine/definition/columns.ts';
import { headingFor } from '../../engine/values/spelling.ts';
import { columnForm } from '../inspector/column-form.ts';
import { link } from '../inspector/fields.ts';
import { groupForm } from '../inspector/group-form.ts';
import { lookForm } from '../inspector/look-form.ts';
import { reportBandForm, reportForm, reportPageBandForm } from '../inspector/page-form.ts';
import { unitNames } from '../inspector/period-form.ts';
import { pickerForm, removePicker } from '../inspector/picker-form.ts';
import { sectionForm } from '../inspector/section-form.ts';
import { formOf, stepForm } from '../inspector/steps/index.ts';
import { itemsOf, move, removeAt, type Cursor } from '../state/cursor.ts';
import type { OpenReport } from '../state/open-report.ts';
import { sectionsOf, type OpenSection } from '../state/section.ts';
import { TYPE_ICONS } from '../ui/icon.ts';
import { removeGroup } from './section-edits.ts';
import { addStep, removeStep, reshapes, stepCursor } from './step-edits.ts';

/** Something that can be selected: a line of the outline, and a form in the inspector. */
export interface Part {
  path: string;
  icon: IconNode;
  /** What it is, such as "Column". */
  kind: string;
  /** Which one it is. */
  name: string;
  form: () => unknown;
  place?: Place;
}

/** Where a part stands among others of its kind. */
export interface Place {
  index: number;
  count: number;
  moveTo: (index: number) => void;
  remove: () => void;
}

function placeIn<T>(
  report: OpenReport,
  list: Cursor<T[]>,
  index: number,
  remove = () => removeAt(list, index),
): Place {
  const count = list.value.length;
  return {
    index,
    count,
    moveTo(target) {
      move(list, index, target);
      report.look({ part: `${list.path}.${target}` });
    },
    remove() {
      remove();
      report.look({ part: `${list.path}.${Math.min(index, count - 2)}` });
    },
  };
}

export function reportParts(
  report: OpenReport,
): Record<'title' | 'look' | 'pageHeader' | 'header' | 'footer' | 'pageFooter', Part> {
  const part = (path: string, icon: IconNode, name: string, form: () => unknown) => ({
    path,
    icon,
    kind: '',
    name,
    form,
  });
  return {
    title: part('title', FileText, msg('Title and page'), () => reportForm(report)),
    look: part('look', Palette, msg('Look'), () => lookForm(report)),
    pageHeader: part('pageHeader', PanelTopDashed, msg('Page header'), () =>
      reportPageBandForm(report, 'pageHeader'),
    ),
    header: part('header', PanelTop, msg('Report header'), () => reportBandForm(report, 'header')),
    footer: part('footer', PanelBottom, msg('Report footer'), () => reportBandForm(report, 'footer')),
    pageFooter: part('pageFooter', PanelBottomDashed, msg('Page footer'), () =>
      reportPageBandForm(report, 'pageFooter'),
    ),
  };
}

export function pickerParts(report: OpenReport): Part[] {
  const parameters = report.definition.at('parameters').or([]);
  return itemsOf(parameters).map((parameter, index) => ({
    path: parameter.path,
    icon: ListFilter,
    kind: msg('Picker'),
    name: parameter.value.name,
    form: () => pickerForm(parameter, report),
    place: placeIn(report, parameters, index, () => removePicker(report, index)),
  }));
}

export function sectionPart(section: OpenSection): Part {
  const { report, cursor, index } = section;
  const sections = report.definition.at('sections');
  return {
    path: cursor.path,
    icon: { table: Table2, text: Pilcrow, script: Braces, chart: ChartColumn }[cursor.value.kind],
    kind: '',
    name:
      cursor.value.title ||
      (sections.value.length > 1
        ? msg(str`Section ${index + 1}`)
        : { table: msg('Table'), text: msg('Text'), script: msg('Script'), chart: msg('Chart') }[
            cursor.value.kind
          ]),
    form: () => sectionForm(section),
    place: sections.value.length > 1 ? placeIn(report, sections, index) : undefined,
  };
}

/** A filter that is added from the list comes last, and so only sees the reshaped table. */
function filterFirst(section: OpenSection, index: number): unknown {
  const run = () =>
    addStep(section, { kind: 'filter', field: section.fieldsBefore(index)[0]?.name ?? '' }, index);
  return link({ label: msg('Leave out some rows first'), icon: Funnel, run });
}

export function stepParts(section: OpenSection): Part[] {
  return itemsOf(section.steps).map((step, index) => {
    const { icon, name, summary } = formOf(step.value.kind);
    return {
      path: step.path,
      icon,
      kind: name,
      name: summary?.(step.value) || name,
      form: () => [
        reshapes(step.value) ? filterFirst(section, index) : undefined,
        stepForm(stepCursor(section, index), section, index),
      ],
      place: placeIn(section.report, section.steps, index, () => removeStep(section, index)),
    };
  });
}

export function groupParts(section: OpenSection): Part[] {
  return itemsOf(section.groups).map((group, index) => ({
    path: group.path,
    icon: Rows3,
    kind: msg('Group'),
    name: [headingFor(group.value.field), group.value.period && unitNames()[group.value.period].toLowerCase()]
      .filter(Boolean)
      .join(': '),
    form: () => groupForm(group, section),
    place: placeIn(section.report, section.groups, index, () => removeGroup(section, index)),
  }));
}

export function columnParts(section: OpenSection): Part[] {
  return itemsOf(section.columns).map((column, index) => {
    const { field, title } = column.value;
    const type = section.field(field)?.type;
    return {
      path: column.path,
      icon: type ? TYPE_ICONS[type] : Columns3,
      kind: msg('Column'),
      name:
        title ||
        defaultTitle(column.value, section.report.snapshot.definition.locale, section.field(field)?.title) ||
        msg('Empty column'),
      form: () => columnForm(column, section),
      place: placeIn(section.report, section.columns, index),
    };
  });
}

/** The innermost part that holds what the selection names, so a path into a removed part still finds one. */
export function selectedPart(report: OpenReport): Part {
  const own = reportParts(report);
  const inSections = sectionsOf(report).flatMap((section) =>
    [sectionPart(section), stepParts(section), groupParts(section), columnParts(section)].flat(),
  );
  const holdsSelection = ({ path }: Part) => `${report.view.part}.`.startsWith(`${path}.`);
  return [...Object.values(own), ...pickerParts(report), ...inSections].findLast(holdsSelection) ?? own.title;
}
