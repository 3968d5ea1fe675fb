import type { PageSetup } from '../definition/schema.ts';
import type { Paper } from './model.ts';

const SIZES = { A4: [595.28, 841.89], Letter: [612, 792] } as const;
const MARGIN = 38;

export function paperOf({ size = 'A4', orientation = 'portrait' }: PageSetup = {}): Paper {
  const [short, long] = SIZES[size];
  const [width, height] = orientation === 'portrait' ? [short, long] : [long, short];
  return { width, height, margin: MARGIN };
}
