import { msg } from '@lit/localize';
import type { Section } from '../definition/schema.ts';
import type { Row, Spot } from '../document/model.ts';
import type { Band } from '../formula/model.ts';
import { range } from '../values/collections.ts';
import type { TableContext } from './context.ts';
import type { GroupBands } from './group-bands.ts';
import type { Edge } from './grouping.ts';
import { rowsMeeting } from './highlights.ts';
import { compileTemplate } from './template.ts';

/** A record by its row in the table, a row that is ready, or one that depends on its page. */
export type Entry = number | Row | ((spot: Spot) => Row | undefined);

/** The entries of one group, from its header up to the end of its footer. */
export interface GroupSpan {
  band: Band;
  start: number;
  /** The first entry after its header. */
  body: number;
  end: number;
}

export interface SequenceParts {
  groups: readonly GroupBands[];
  columnCount: number;
  totalsUnder(level: number, band: Band): Row[];
}

function noteWriter({ rowNote }: Section, part: string, span: number, context: TableContext) {
  if (!rowNote) return undefined;
  const place = { part: `${part}.rowNote`, label: msg('Note above a row') };
  const isForAll = rowNote.field === undefined && rowNote.formula === undefined;
  const holds = isForAll ? undefined : rowsMeeting(rowNote, place, context);
  const template = compileTemplate(rowNote.text, { ...place, part: `${place.part}.text` }, context);
  const rowsFor = (row: number, band: Band): Row[] => {
    const content = holds && holds[row] !== true ? [] : template.fill({ row, band });
    const cells = [{ content, span, align: 'left' as const }];
    return content.length === 0
      ? []
      : [{ role: 'text', style: context.theme.rows.note, cells, keepWithNext: true, part }];
  };
  return { rowsFor, report: template.report };
}

/** What a table prints, in order, up to its own totals. */
export class Sequence {
  readonly entries: Entry[] = [];
  /** For each entry that is a record, how many stand before it in its group. */
  readonly ordinals: number[] = [];
  /** For each level of groups. */
  readonly spans: GroupSpan[][];
  /** The entries that start a page, because their group asks for one. */
  readonly breaks = new Set<number>();
  private ordinal = 0;
  private band?: Band;
  /** Where the headers that follow each other at a break began. */
  private headersFrom?: number;

  constructor(
    private readonly section: Section,
    part: string,
    private readonly parts: SequenceParts,
    private readonly context: TableContext,
  ) {
    this.spans = parts.groups.map(() => []);
    const notes = noteWriter(section, part, parts.columnCount, context);
    for (const entry of context.grouping.sequence) {
      if (typeof entry === 'number') this.record(entry, this.band && notes?.rowsFor(entry, this.band));
      else if (entry.edge === 'header') this.header(entry);
      else this.footer(entry);
    }
    if (context.grouping.sequence.length === 0) this.addBlankRows();
    notes?.report();
  }

  /** The row of the table that prints at this entry or first after it; else the last. */
  recordNear(index: number): number | undefined {
    const { entries } = this;
    for (let at = Math.max(0, index); at < entries.length; at++) {
      const entry = entries[at];
      if (typeof entry === 'number') return entry;
    }
    return entries.findLast((entry) => typeof entry === 'number');
  }

  /** For each level, the group that the entry is in. */
  groupsAt(index: number): (GroupSpan | undefined)[] {
    return this.spans.map((spans) => {
      let [low, high] = [0, spans.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.end ?? 0) <= index) low = middle + 1;
        else high = middle;
      }
      return (spans[low]?.start ?? Infinity) <= index ? spans[low] : undefined;
    });
  }

  private record(row: number, notes?: readonly Row[]): void {
    if (notes) this.entries.push(...notes);
    this.ordinals[this.entries.push(row) - 1] = this.ordinal++;
    this.headersFrom = undefined;
  }

  private header({ level, band }: Edge): void {
    const group = this.parts.groups[level - 1];
    const start = this.entries.length;
    this.headersFrom ??= start;
    [this.band, this.ordinal] = [band, 0];
    if (!group) return;
    if (group.settings.newPage && this.headersFrom > 0) this.breaks.add(this.headersFrom);
    this.entries.push(...group.header(band));
    this.spans[level - 1]?.push({ band, start, body: this.entries.length, end: Infinity });
  }

  private footer({ level, band }: Edge): void {
    const { groups } = this.parts;
    if (level === groups.length) this.addBlankRows();
    const [group, span] = [groups[level - 1], this.spans[level - 1]?.at(-1)];
    if (!group || !span) return;
    this.entries.push(...this.parts.totalsUnder(level, band), ...group.footer(band));
    span.end = this.entries.length;
  }

  private addBlankRows(): void {
    const cells = range(this.parts.columnCount).map(() => ({ content: '' }));
    const row: Row = { role: 'record', style: this.context.theme.rows.record, cells };
    for (let added = 0; added < (this.section.blankRows ?? 0); added++) this.entries.push(row);
  }
}
