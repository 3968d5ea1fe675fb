import { msg, str } from '@lit/localize';
import { Parser } from 'htmlparser2';
import { sumOf } from '../../values/collections.ts';
import { InputError } from '../../values/problem.ts';
import { checkFieldCount, checkNesting, checkTableSize, LIMITS } from '../limits.ts';
import { filledCount, linesOf, type ReadContext, type Sheet } from '../model.ts';
import { gridFromLines } from '../rows/grid.ts';

const UNSEEN = new Set(['script', 'style', 'template', 'head']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);
const spanOf = (written = '') => Math.min(LIMITS.fields, Math.max(1, Number.parseInt(written, 10) || 1));

/** Gathers one table's cells. A cell that spans rows is repeated in each; one that spans columns is not. */
class TableBuilder {
  readonly rows: string[][] = [];
  caption = '';
  private text = '';
  private spans: { text: string; rowsLeft: number }[] = [];
  private size = { columns: 1, rows: 1 };

  open(tag: string, attributes: Record<string, string>): void {
    if (tag === 'tr') this.rows.push([]);
    if (tag === 'td' || tag === 'th')
      this.size = { columns: spanOf(attributes.colspan), rows: spanOf(attributes.rowspan) };
    if (tag === 'td' || tag === 'th' || tag === 'caption') this.text = '';
    if (BREAKS.has(tag)) this.write(' ');
  }

  write(text: string): void {
    this.text += text;
  }

  close(tag: string): void {
    const row = this.rows.at(-1);
    if (tag === 'caption') this.caption = this.tidyText();
    if (!row || !['td', 'th', 'tr'].includes(tag)) return;
    for (let span = this.spans[row.length]; span && span.rowsLeft-- > 0; span = this.spans[row.length])
      row.push(span.text);
    if (tag === 'tr') return checkTableSize(this.rows.length - 1, row.length);
    for (let column = 0; column < this.size.columns; column++) {
      const text = column === 0 ? this.tidyText() : '';
      this.spans[row.length] = { text, rowsLeft: this.size.rows - 1 };
      checkFieldCount(row.push(text));
    }
  }

  private tidyText(): string {
    return this.text.replace(/\s+/g, ' ').trim();
  }
}

function parseTables(html: string): TableBuilder[] {
  const tables: TableBuilder[] = [];
  const open: TableBuilder[] = [];
  let hiddenDepth = 0;
  new Parser({
    onopentag(tag, attributes) {
      const isHidden =
        UNSEEN.has(tag) || 'hidden' in attributes || /display:\s*none/.test(attributes.style ?? '');
      if (hiddenDepth > 0 || isHidden) return void hiddenDepth++;
      if (tag !== 'table') return open.at(-1)?.open(tag, attributes);
      const table = new TableBuilder();
      tables.push(table);
      checkNesting(open.push(table));
    },
    ontext(text) {
      if (hiddenDepth === 0) open.at(-1)?.write(text);
    },
    onclosetag(tag) {
      if (hiddenDepth > 0) hiddenDepth--;
      else if (tag === 'table') open.pop();
      else open.at(-1)?.close(tag);
    },
  }).end(/<table/i.test(html) ? html : `<table>${html}</table>`);
  return tables.filter(({ rows }) => rows.some((row) => filledCount(row) > 0));
}

export function readHtml(html: string, { reading }: ReadContext): Sheet[] {
  const tables = parseTables(html);
  if (tables.length === 0) throw new InputError(msg('This web page has no table in it.'));
  return tables.map(({ rows, caption }, index) => ({
    name: caption || msg(str`Table ${index + 1}`),
    likelihood: sumOf(rows, filledCount),
    toGrid() {
      const grid = gridFromLines(linesOf(rows), reading);
      return { ...grid, title: caption || grid.title };
    },
  }));
}
