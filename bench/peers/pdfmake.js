import pdfmake from 'pdfmake';
import { body, FONTS, HEADINGS, MARGIN, OUT, SIZE, TITLE, WIDTHS } from './job.js';

pdfmake.addFonts({ sans: FONTS });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONTS).includes(path));
const bold = (text, colSpan = 1) => [
  { text, colSpan, bold: true },
  ...Array.from({ length: colSpan - 1 }, () => ''),
];
const rows = body(
  (name) => bold(name, 6),
  (label, ...sums) => [...bold(label, 4), ...sums.flatMap((each) => bold(each))],
);
const layout = { hLineWidth: () => 0.3, vLineWidth: () => 0 };
await pdfmake
  .createPdf({
    pageSize: 'A4',
    pageMargins: MARGIN,
    defaultStyle: { font: 'sans', fontSize: SIZE },
    footer: (page, pages) => `Page ${page} of ${pages}`,
    content: [
      TITLE,
      {
        layout,
        table: { headerRows: 1, widths: WIDTHS.map((width) => width - 8), body: [HEADINGS, ...rows] },
      },
    ],
  })
  .write(OUT);
