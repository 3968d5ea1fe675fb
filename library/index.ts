// The package's whole public surface. It is kept for good, so it stays small.

export type {
  PdfAlign,
  PdfCell,
  PdfColumn,
  PdfDocument,
  PdfImage,
  PdfRow,
  PdfRows,
  PdfSection,
  PdfStyle,
  PdfTable,
  PdfWatermark,
  SplitFunction,
} from '../engine/compat/pdf-document.ts';
export { createOutput, type OutputDefinition } from '../engine/compat/create-output.ts';
export { splitColumn } from '../engine/compat/split-column.ts';
export { renderPdf, type PdfStream } from './render-pdf.ts';
