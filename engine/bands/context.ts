import type { Theme } from '../document/theme.ts';
import type { Environment } from '../formula/model.ts';
import type { Pictures } from './assets.ts';
import type { BandRows } from './band-rows.ts';
import type { GroupKey, Grouping } from './grouping.ts';

/** What bands are made with. */
export interface BandContext extends Environment {
  theme: Theme;
  pictures: Pictures;
  /** The height at which a chart still fits on every page. */
  tallestChart: number;
  /** The families of the report's own fonts. */
  fonts: readonly string[];
}

export interface TableContext extends BandContext {
  keys: readonly GroupKey[];
  grouping: Grouping;
}

export interface TemplateContext extends TableContext {
  bandRows: BandRows;
}
