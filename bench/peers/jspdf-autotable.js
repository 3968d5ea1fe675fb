import { readFileSync, writeFileSync } from 'node:fs';
import { jsPDF } from 'jspdf';
import { autoTable } from 'jspdf-autotable';
import { body, FONTS, HEADINGS, MARGIN, OUT, SIZE, TITLE, WIDTHS } from './job.js';

const pdf = new jsPDF({ unit: 'pt', format: 'a4', compress: true });
for (const [style, path] of Object.entries(FONTS)) {
  pdf.addFileToVFS(style, readFileSync(path, 'base64'));
  pdf.addFont(style, 'sans', style);
}
pdf.setFont('sans', 'bold').text(TITLE, MARGIN, MARGIN);
const bold = (content, colSpan = 1) => ({ content, colSpan, styles: { fontStyle: 'bold' } });
autoTable(pdf, {
  theme: 'plain',
  margin: MARGIN,
  startY: MARGIN + 12,
  styles: { font: 'sans', fontSize: SIZE, cellPadding: 2, lineWidth: { bottom: 0.3 } },
  columnStyles: Object.fromEntries(
    WIDTHS.map((cellWidth, index) => [index, { cellWidth, halign: index > 3 ? 'right' : 'left' }]),
  ),
  head: [HEADINGS],
  body: body(
    (name) => [bold(name, 6)],
    (label, ...sums) => [bold(label, 4), ...sums.map((each) => bold(each))],
  ),
  didDrawPage: ({ pageNumber }) => pdf.setFontSize(SIZE).text(`Page ${pageNumber} of {pages}`, MARGIN, 820),
});
pdf.putTotalPages('{pages}');
writeFileSync(OUT, Buffer.from(pdf.output('arraybuffer')));
