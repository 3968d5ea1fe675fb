export interface TextStyle {
  size: number;
  color: string;
  /** A built-in family or one of the document's own. Without it, `sans`. */
  font?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  superscript?: boolean;
  /** Behind the letters. */
  background?: string;
  /** Kerning is slow, and only headings gain from it. */
  kerned?: boolean;
  /** Added to the height of each line. */
  lineGap?: number;
}
