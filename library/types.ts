import type { PlainRecord } from '../engine/report/module.ts';

/** The content of a file in any format that Tallysheet reads, or records. With `fields`, their types are not guessed. */
export type Data =
  string | Uint8Array | ArrayBuffer | Blob | readonly object[] | Pick<ReadData, 'fields' | 'records'>;

export interface ReadOptions {
  /** Of a workbook, or the list in a JSON or XML file. */
  sheet?: string;
  /** Decides what the file itself does not, such as whether the day comes first. */
  locale?: string;
}

export interface ReadData {
  fields: { name: string; type: 'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'duration' }[];
  records: PlainRecord[];
  /** The guesses that were made, and the cells that do not fit. */
  notes: string[];
}

export interface RenderOptions extends ReadOptions {
  /** `pdf`, `html`, `xlsx`, `csv`, `zip` for a PDF for each group, or one that a module adds. */
  format?: string;
  /** The design's further tables, by name. */
  tables?: Record<string, Data>;
  /** The house styles that it includes, by name. */
  styles?: Record<string, string | object>;
  /** What is picked, by the picker's name. A range is `FROM..TO`. */
  parameters?: Record<string, string | number>;
  now?: Date;
}

export interface Rendered {
  bytes: Uint8Array;
  warnings: string[];
}
