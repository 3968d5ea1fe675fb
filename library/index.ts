// The package's whole public surface. It is kept for good, so it stays small.

export type {
  PdfCell,
  PdfColumn,
  PdfDocument,
  PdfImage,
  PdfRow,
  PdfSection,
  PdfStyle,
  PdfTable,
  SplitFunction,
} from '../engine/compat/pdf-document.ts';
export { splitColumn } from '../engine/compat/split-column.ts';
export { renderPdf } from './render-pdf.ts';
