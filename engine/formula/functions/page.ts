import { msg } from '@lit/localize';
import { labelsFor } from '../../values/labels.ts';
import { fail, type Compiled, type FormulaFunction, type PageFacts, type Scope } from '../model.ts';

const factsOf = ({ page }: Scope): PageFacts =>
  page ?? fail(msg('The page is only known in a page’s header or footer, and in the labels of its totals.'));

const pageNumber = (key: 'page' | 'pages' | 'sectionPage' | 'sectionPages') => (): Compiled => ({
  type: 'number',
  format: { thousands: false },
  evaluate: (scope) => factsOf(scope)[key] ?? fail(msg('Only PAGE() is known in the label of a total.')),
});

export const pageFunctions: FormulaFunction[] = [
  {
    signature: 'PAGE()',
    help: () => msg('The number of this page.'),
    example: 'PAGE() - 1',
    compile: pageNumber('page'),
  },
  {
    signature: 'PAGES()',
    help: () => msg('The number of pages.'),
    example: 'PAGES()',
    compile: pageNumber('pages'),
  },
  {
    signature: 'SECTIONPAGE()',
    help: () => msg('The number of this page within its section.'),
    example: 'SECTIONPAGE()',
    compile: pageNumber('sectionPage'),
  },
  {
    signature: 'SECTIONPAGES()',
    help: () => msg('The number of pages of this section.'),
    example: 'SECTIONPAGES()',
    compile: pageNumber('sectionPages'),
  },
  {
    signature: 'PAGEOF()',
    help: () =>
      msg('"Page 1 of 3" in the report’s language, within the section if that has its own numbers.'),
    example: 'PAGEOF()',
    compile: (_, { locale }) => ({
      type: 'text',
      evaluate(scope) {
        const {
          page,
          pages = page,
          sectionPage = page,
          sectionPages = pages,
          hasOwnNumbers,
        } = factsOf(scope);
        return hasOwnNumbers
          ? labelsFor(locale).pageOf(sectionPage, sectionPages)
          : labelsFor(locale).pageOf(page, pages);
      },
    }),
  },
];
