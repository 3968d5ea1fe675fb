export const DEFAULT_LOCALE = 'en-GB';

function englishOrdinal(number: number): string {
  const isTeen = Math.floor(Math.abs(number) / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][Math.abs(number) % 10]) ?? 'th'}`;
}

const english = {
  yes: 'Yes',
  no: 'No',
  all: 'All',
  total: 'Total',
  grandTotal: 'Grand total',
  empty: '(empty)',
  noRows: 'There are no rows to show.',
  pageOf: (page: number, pages: number) => `Page ${page} of ${pages}`,
  ordinal: englishOrdinal,
};

export type Labels = typeof english;

const dutch: Labels = {
  yes: 'Ja',
  no: 'Nee',
  all: 'Alle',
  total: 'Totaal',
  grandTotal: 'Eindtotaal',
  empty: '(leeg)',
  noRows: 'Er zijn geen rijen om te tonen.',
  pageOf: (page, pages) => `Pagina ${page} van ${pages}`,
  ordinal: (number) => `${number}e`,
};

const german: Labels = {
  yes: 'Ja',
  no: 'Nein',
  all: 'Alle',
  total: 'Gesamt',
  grandTotal: 'Insgesamt',
  empty: '(leer)',
  noRows: 'Es gibt keine Zeilen zum Anzeigen.',
  pageOf: (page, pages) => `Seite ${page} von ${pages}`,
  ordinal: (number) => `${number}.`,
};

const french: Labels = {
  yes: 'Oui',
  no: 'Non',
  all: 'Tous',
  total: 'Total',
  grandTotal: 'Total général',
  empty: '(vide)',
  noRows: 'Aucune ligne à afficher.',
  pageOf: (page, pages) => `Page ${page} sur ${pages}`,
  ordinal: (number) => (number === 1 ? '1er' : `${number}e`),
};

const BY_LANGUAGE = new Map(Object.entries({ en: english, nl: dutch, de: german, fr: french }));
const otherLanguages: Labels = { ...english, ordinal: german.ordinal };

export const languageOf = (locale: string): string => locale.replace(/-.*/, '').toLowerCase();

/** The words that a report prints by itself. They follow the report's locale, not the app's. */
export const labelsFor = (locale: string): Labels => BY_LANGUAGE.get(languageOf(locale)) ?? otherLanguages;
