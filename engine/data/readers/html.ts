import { msg, str } from '@lit/localize';
import { Parser } from 'htmlparser2';
import { sumOf } from '../../values/collections.ts';
import { InputError } from '../../values/problem.ts';
import { uniqueName } from '../../values/spelling.ts';
import { checkFieldCount, checkNesting, checkTableSize, LIMITS } from '../limits.ts';
import { filledCount, linesOf, type ReadContext, type Sheet } from '../model.ts';
import { gridFromLines } from '../rows/grid.ts';
import { readCsv } from './csv.ts';

const UNSEEN = new Set(['script', 'style', 'template', 'head']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);
const HEADING = /^h[1-6]$/;
const spanOf = (written = '') => Math.min(LIMITS.fields, Math.max(1, Number.parseInt(written, 10) || 1));

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

/** 12<sup>1</sup> must not become 121. A reference such as [3] is no part of the value. */
const raised = (text: string) =>
  text.replace(/\[[^\]]*\]/g, '').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));

/** Gathers one table's cells. A cell that spans rows is repeated in each; one that spans columns is not. */
class TableBuilder {
  readonly rows: string[][] = [];
  caption = '';
  private text = '';
  private raisedFrom = 0;
  private spans: { text: string; rowsLeft: number }[] = [];
  private size = { columns: 1, rows: 1 };

  /** `heading` is the last one on the page before the table. */
  constructor(readonly heading: string) {}

  open(tag: string, attributes: Record<string, string>): void {
    if (tag === 'tr') this.rows.push([]);
    if (tag === 'td' || tag === 'th')
      this.size = { columns: spanOf(attributes.colspan), rows: spanOf(attributes.rowspan) };
    if (tag === 'td' || tag === 'th' || tag === 'caption') this.text = '';
    if (tag === 'sup') this.raisedFrom = this.text.length;
    if (BREAKS.has(tag)) this.write(' ');
  }

  write(text: string): void {
    this.text += text;
  }

  close(tag: string): void {
    const row = this.rows.at(-1);
    if (tag === 'caption') this.caption = tidy(this.text);
    if (tag === 'sup')
      this.text = this.text.slice(0, this.raisedFrom) + raised(this.text.slice(this.raisedFrom));
    if (!row || !['td', 'th', 'tr'].includes(tag)) return;
    for (let span = this.spans[row.length]; span && span.rowsLeft-- > 0; span = this.spans[row.length])
      row.push(span.text);
    if (tag === 'tr') checkTableSize(this.rows.length - 1, row.length);
    else this.addCell(row);
  }

  private addCell(row: string[]): void {
    for (let column = 0; column < this.size.columns; column++) {
      const text = column === 0 ? tidy(this.text) : '';
      this.spans[row.length] = { text, rowsLeft: this.size.rows - 1 };
      checkFieldCount(row.push(text));
    }
  }
}

/** Gathers what a reader sees of a page: its tables, and its preformatted text. */
class PageBuilder {
  readonly tables: TableBuilder[] = [];
  preformatted = '';
  private readonly open: TableBuilder[] = [];
  private heading = '';
  private inside: 'heading' | 'pre' | undefined;
  private hiddenDepth = 0;

  onopentag(tag: string, attributes: Record<string, string>): void {
    const isHidden =
      UNSEEN.has(tag) || 'hidden' in attributes || /display:\s*none/.test(attributes.style ?? '');
    if (this.hiddenDepth > 0 || isHidden) this.hiddenDepth++;
    else if (tag === 'table') this.openTable();
    else this.openOther(tag, attributes);
  }

  private openOther(tag: string, attributes: Record<string, string>): void {
    if (tag === 'pre') this.inside = 'pre';
    if (HEADING.test(tag) && !this.inside) [this.inside, this.heading] = ['heading', ''];
    this.open.at(-1)?.open(tag, attributes);
  }

  private openTable(): void {
    const table = new TableBuilder(tidy(this.heading));
    this.tables.push(table);
    checkNesting(this.open.push(table));
  }

  ontext(text: string): void {
    if (this.hiddenDepth > 0) return;
    if (this.inside === 'heading') this.heading += text;
    if (this.inside === 'pre') this.preformatted += text;
    this.open.at(-1)?.write(text);
  }

  onclosetag(tag: string): void {
    if (this.hiddenDepth > 0) this.hiddenDepth--;
    else this.close(tag);
  }

  private close(tag: string): void {
    if (tag === 'pre') this.preformatted += '\n';
    if (this.inside === 'pre' ? tag === 'pre' : HEADING.test(tag)) this.inside = undefined;
    if (tag === 'table') this.open.pop();
    else this.open.at(-1)?.close(tag);
  }
}

export function readHtml(html: string, context: ReadContext): Sheet[] {
  const page = new PageBuilder();
  new Parser(page).end(/<(table|pre)/i.test(html) ? html : `<table>${html}</table>`);
  const tables = page.tables.filter(({ rows }) => rows.some((row) => filledCount(row) > 0));
  // Timing systems publish their printout as it is.
  if (tables.length === 0 && page.preformatted.trim() !== '') return readCsv(page.preformatted, context);
  if (tables.length === 0) throw new InputError(msg('This web page has no table in it.'));
  const names = new Set<string>();
  return tables.map(({ rows, caption, heading }, index) => {
    const name = uniqueName(caption || heading || msg(str`Table ${index + 1}`), names);
    names.add(name);
    const toGrid = () => {
      const grid = gridFromLines(linesOf(rows), context.reading);
      return { ...grid, title: caption || (grid.title ?? (heading || undefined)) };
    };
    return { name, likelihood: sumOf(rows, filledCount), toGrid };
  });
}
