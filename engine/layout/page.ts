import type { RowRole, Rule } from '../document/model.ts';
import type { FaceName } from './fonts.ts';

// A page is plain data with every position worked out, in points from the top left. Painters add nothing.

export interface PlacedText {
  text: string;
  x: number;
  baseline: number;
  face: FaceName;
  size: number;
  color: string;
  /** Whether it was measured with kerning. */
  shaped: boolean;
}

export interface PlacedCell {
  x: number;
  width: number;
  texts: PlacedText[];
  background?: string;
  part?: string;
}

export interface PlacedRow {
  role: RowRole;
  top: number;
  height: number;
  cells: PlacedCell[];
}

export interface PlacedRule extends Rule {
  x: number;
  y: number;
  width: number;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  rows: PlacedRow[];
  rules: PlacedRule[];
}
