// Turns the document that `renderPdf` takes into the one that the paginator takes.

import {
  fullWidth,
  type Block,
  type Chapter,
  type Furniture,
  type PageNumbers,
  type Paper,
  type ReportDocument,
} from '../document/model.ts';
import type { PdfDocument, PdfRows, PdfSection, PdfWatermark } from './pdf-document.ts';
import { cascade, textStyleOf } from './pdf-style.ts';
import { blockOf } from './pdf-table.ts';

const MARGIN = 18;
const TABLE_GAP = 18;

function paperFor({ layout }: PdfDocument): Paper {
  const [width, height] = layout === 'portrait' ? [612, 792] : [792, 612];
  return { width, height, margins: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN } };
}

function watermarkOf(watermark: PdfWatermark | undefined): Furniture['watermark'] {
  return watermark?.text
    ? { text: watermark.text, style: textStyleOf(cascade({ lineGap: 0 }, watermark)) }
    : undefined;
}

/** The timestamp and the page number, at the bottom right. */
function stampMaker(document: PdfDocument, now: Date): (numbers: PageNumbers) => Block[] {
  const { pageNumbers, sectionPageNumbers, timestamp } = document;
  if (pageNumbers && sectionPageNumbers) throw new Error('Set pageNumbers or sectionPageNumbers, not both.');
  const text = textStyleOf(cascade(document.defaultFontSettings, document.timeStampPageNumberFontSetting));
  const time = timestamp && `${now.toDateString()} ${now.toTimeString().slice(0, 8)}`;
  return ({ page, pages, sectionPage, sectionPages }) => {
    const content = [
      time,
      pageNumbers && `Page ${page} of ${pages}`,
      sectionPageNumbers && `Page ${sectionPage} of ${sectionPages}`,
    ]
      .filter(Boolean)
      .join(' ');
    return content === ''
      ? []
      : [fullWidth({ role: 'furniture', style: { text, padding: 0 }, cells: [{ content, align: 'right' }] })];
  };
}

/** Throws for whatever can be known to be wrong before the pages are laid out. */
export function reportDocumentOf(document: PdfDocument, now: Date): ReportDocument {
  const paper = paperFor(document);
  const blocksOf = (rows?: PdfRows) =>
    rows?.rows.length ? [blockOf(rows, document.defaultFontSettings, paper)] : [];
  const [headers, footers, [breakNotice]] = [
    blocksOf(document.headers),
    blocksOf(document.footers),
    blocksOf(document.pageBreakRows),
  ];
  const stamp = stampMaker(document, now);
  const empty = fullWidth({
    role: 'text',
    style: { text: textStyleOf({}), padding: 0 },
    cells: [{ content: '' }],
  });

  const chapterOf = (section: PdfSection): Chapter => {
    const spaceBefore = section.tableGap ?? document.tableGap ?? TABLE_GAP;
    const tables = section.tables.map((table) => ({
      ...blockOf(table, document.defaultFontSettings, paper),
      spaceBefore,
    }));
    const ownHeaders = blocksOf(section.headers);
    const watermark = watermarkOf(section.watermark ?? document.watermark);
    return {
      blocks: tables.some(({ rows }) => rows.length > 0) ? tables : [empty],
      paper,
      startsPage: true,
      breakNotice,
      furniture: (numbers) => ({
        header: [
          ...(document.repeatReportHeaders || numbers.page === 1 ? headers : []),
          ...(document.repeatSectionHeaders || numbers.sectionPage === 1 ? ownHeaders : []),
        ],
        footer: [...footers, ...stamp(numbers)],
        watermark,
      }),
    };
  };
  const sections = document.sections?.length ? document.sections : [{ tables: document.tables ?? [] }];
  return { title: '', locale: 'en-US', chapters: sections.map(chapterOf) };
}
