// Everything in a document is a table: a title or a paragraph is one with a single column. So there is
// one way to measure, break and paint. Lengths are in points.

export type Align = 'left' | 'center' | 'right';

export interface TextStyle {
  size: number;
  color: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  superscript?: boolean;
}

/** A stretch of text, with what sets it apart from its cell. A newline in it breaks the line. */
export interface Run {
  text: string;
  style?: Partial<TextStyle>;
}

export interface Paragraph {
  runs: readonly Run[];
  align?: Align;
}

export interface Cell {
  content: string | readonly Paragraph[];
  span?: number;
  align?: Align;
  style?: Partial<TextStyle>;
  background?: string;
}

export interface Rule {
  thickness: number;
  color: string;
}

export interface RowStyle {
  text: TextStyle;
  padding: number;
  /** Left out at the top of a page. */
  spaceBefore?: number;
  ruleAbove?: Rule;
  ruleBelow?: Rule;
  alignBottom?: boolean;
}

export type RowRole = 'title' | 'text' | 'headings' | 'group' | 'record' | 'total' | 'furniture';

export interface Row {
  role: RowRole;
  style: RowStyle;
  cells: readonly Cell[];
  keepWithNext?: boolean;
  keepWithPrevious?: boolean;
  /** The path in the definition that clicking a cell selects. Without it, that of the cell's column. */
  part?: string;
}

/** Texts that a column must have room for. Layout measures each array once, so reuse them. */
export interface Sample {
  texts: readonly string[];
  style: TextStyle;
}

/** Texts that start in one column and run on over the next ones, such as "Total Class A". */
export interface Labels extends Sample {
  span: number;
}

export interface TableColumn {
  /** `auto`, or a number with `fr`, `%`, `pt` or `mm`. */
  width: string;
  align: Align;
  /** False for numbers, dates and times. */
  wraps: boolean;
  samples: readonly Sample[];
  labels?: Labels;
  part?: string;
}

/** Records are made on demand, since a table may have a million. */
export interface Rows {
  length: number;
  /** The rows that are no records, and so are not in the columns' samples. */
  bands: readonly Row[];
  at(index: number): Row | undefined;
}

export interface Block {
  columns: readonly TableColumn[];
  /** Repeated on every page. */
  head?: Row;
  rows: Rows;
  part?: string;
}

export interface Paper {
  width: number;
  height: number;
  margin: number;
}

export interface ReportDocument {
  title: string;
  locale: string;
  paper: Paper;
  blocks: readonly Block[];
  pageFooter(page: number, pages: number): Row;
}

/** A block of one row, whose cells share the page's width equally. */
export function fullWidth(row: Row): Block {
  const column: TableColumn = { width: '1fr', align: 'left', wraps: true, samples: [] };
  return {
    columns: row.cells.map(() => column),
    rows: { length: 1, bands: [row], at: (index) => [row][index] },
  };
}
