import Report from 'fluentreports';
import { FIELDS, FONTS, HEADINGS, MARGIN, OUT, records, SIZE, TITLE, WIDTHS } from './job.js';

const band = (page, texts, options) =>
  page.band(
    texts.map((data, index) => ({ data, width: WIDTHS[index], align: index > 3 ? 3 : 1 })),
    options,
  );
const total = (page, label) =>
  band(page, ['', label, '', '', page.totals.home_score, page.totals.away_score], { fontBold: true });

const report = new Report(OUT, { paper: 'A4', margins: MARGIN, fontSize: SIZE })
  .registerFont('sans', FONTS)
  .font('sans')
  .data(records)
  .pageHeader((page) => {
    if (page.currentPage() === 1) page.print(TITLE);
    band(page, HEADINGS, { fontBold: true });
  })
  .pageFooter((page) => page.pageNumber({ text: 'Page {0} of {1}', footer: true }))
  .detail((page, record) =>
    band(
      page,
      FIELDS.map((field) => record[field]),
    ),
  )
  .sum('home_score')
  .sum('away_score')
  .finalSummary((page) => total(page, 'Total'));
report
  .groupBy('tournament')
  .sum('home_score')
  .sum('away_score')
  .header((page, { tournament }) => page.print(tournament, { fontBold: true }))
  .footer((page) => total(page, 'Total'));
await report.render();
