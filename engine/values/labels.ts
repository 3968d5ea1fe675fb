export const DEFAULT_LOCALE = 'en-GB';

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

function englishOrdinal(number: number): string {
  const isTeen = Math.floor(Math.abs(number) / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][Math.abs(number) % 10]) ?? 'th'}`;
}

const NAMED_TIE_BREAKS = {
  buchholz: 'Buchholz',
  'buchholz-cut-1': 'Buchholz −1',
  'buchholz-cut-2': 'Buchholz −2',
  'buchholz-median': 'Median Buchholz',
  'sonneborn-berger': 'Sonneborn-Berger',
};

/** For the fields that steps make, whose names are English in every language. */
const ENGLISH_HEADINGS: Partial<Record<string, string>> = {};

const english = {
  yes: 'Yes',
  no: 'No',
  all: 'All',
  totals: {
    sum: 'Total',
    count: 'Count',
    distinct: 'Different',
    average: 'Average',
    median: 'Median',
    minimum: 'Lowest',
    maximum: 'Highest',
    first: 'First',
    last: 'Last',
  },
  match: { home: 'Home', away: 'Away', win: 'Won', draw: 'Drawn', loss: 'Lost' },
  tieBreaks: {
    'head-to-head': 'Head-to-head',
    difference: 'Difference',
    for: 'Scored',
    against: 'Conceded',
    wins: 'Wins',
    ratio: 'Ratio',
    manual: 'Decision',
    ...NAMED_TIE_BREAKS,
  },
  shown: {
    'row-number': 'No.',
    'group-number': 'Group',
    'running-total': 'Running total',
    share: 'Share',
    previous: 'Previous',
    'gap-to-lowest': 'Gap',
    'gap-to-highest': 'Gap',
  },
  paging: {
    pageTotalLabel: 'Total of page {{ PAGE() }}',
    carryOverLabel: 'Carried over from page {{ PAGE() - 1 }}',
    continuedLabel: 'Continued on the next page',
  },
  continued: 'continued',
  week: 'Week',
  quarter: 'Q',
  headings: ENGLISH_HEADINGS,
  chart: {
    other: 'Other',
    count: 'Number',
    nothing: 'There is nothing to draw.',
    subject: (what: string, by: string) => `${what} by ${by}`,
    range: (lowest: string, highest: string) => `Lowest ${lowest}, highest ${highest}.`,
  },
  partOf: (part: number, parts: number) => `Columns: part ${part} of ${parts}`,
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
  totals: {
    sum: 'Totaal',
    count: 'Aantal',
    distinct: 'Verschillend',
    average: 'Gemiddeld',
    median: 'Mediaan',
    minimum: 'Laagste',
    maximum: 'Hoogste',
    first: 'Eerste',
    last: 'Laatste',
  },
  match: { home: 'Thuis', away: 'Uit', win: 'Gewonnen', draw: 'Gelijk', loss: 'Verloren' },
  tieBreaks: {
    'head-to-head': 'Onderling resultaat',
    difference: 'Saldo',
    for: 'Voor',
    against: 'Tegen',
    wins: 'Overwinningen',
    ratio: 'Quotiënt',
    manual: 'Beslissing',
    ...NAMED_TIE_BREAKS,
  },
  shown: {
    'row-number': 'Nr.',
    'group-number': 'Groep',
    'running-total': 'Cumulatief',
    share: 'Aandeel',
    previous: 'Vorige',
    'gap-to-lowest': 'Achterstand',
    'gap-to-highest': 'Achterstand',
  },
  paging: {
    pageTotalLabel: 'Totaal van pagina {{ PAGE() }}',
    carryOverLabel: 'Transport van pagina {{ PAGE() - 1 }}',
    continuedLabel: 'Vervolg op de volgende pagina',
  },
  continued: 'vervolg',
  week: 'Week',
  quarter: 'K',
  headings: {
    Place: 'Plaats',
    Played: 'Gespeeld',
    Won: 'Gewonnen',
    Drawn: 'Gelijk',
    Lost: 'Verloren',
    For: 'Voor',
    Against: 'Tegen',
    Difference: 'Saldo',
    Points: 'Punten',
    Adjustment: 'Correctie',
    Ratio: 'Quotiënt',
    Opponent: 'Tegenstander',
    Side: 'Kant',
    Outcome: 'Uitslag',
    Counted: 'Geteld',
    Total: 'Totaal',
    'Decided by': 'Beslist door',
    'Team score': 'Teamscore',
  },
  chart: {
    other: 'Overige',
    count: 'Aantal',
    nothing: 'Er is niets te tekenen.',
    subject: (what, by) => `${what} per ${by}`,
    range: (lowest, highest) => `Laagste ${lowest}, hoogste ${highest}.`,
  },
  partOf: (part, parts) => `Kolommen: deel ${part} van ${parts}`,
  empty: '(leeg)',
  noRows: 'Er zijn geen rijen om te tonen.',
  pageOf: (page, pages) => `Pagina ${page} van ${pages}`,
  ordinal: (number) => `${number}e`,
};

const german: Labels = {
  yes: 'Ja',
  no: 'Nein',
  all: 'Alle',
  totals: {
    sum: 'Gesamt',
    count: 'Anzahl',
    distinct: 'Verschiedene',
    average: 'Schnitt',
    median: 'Median',
    minimum: 'Minimum',
    maximum: 'Maximum',
    first: 'Erster',
    last: 'Letzter',
  },
  match: { home: 'Heim', away: 'Auswärts', win: 'Sieg', draw: 'Unentschieden', loss: 'Niederlage' },
  tieBreaks: {
    'head-to-head': 'Direkter Vergleich',
    difference: 'Differenz',
    for: 'Erzielt',
    against: 'Erhalten',
    wins: 'Siege',
    ratio: 'Quotient',
    manual: 'Entscheid',
    ...NAMED_TIE_BREAKS,
  },
  shown: {
    'row-number': 'Nr.',
    'group-number': 'Gruppe',
    'running-total': 'Kumuliert',
    share: 'Anteil',
    previous: 'Vorher',
    'gap-to-lowest': 'Rückstand',
    'gap-to-highest': 'Rückstand',
  },
  paging: {
    pageTotalLabel: 'Summe der Seite {{ PAGE() }}',
    carryOverLabel: 'Übertrag von Seite {{ PAGE() - 1 }}',
    continuedLabel: 'Fortsetzung auf der nächsten Seite',
  },
  continued: 'Fortsetzung',
  week: 'KW',
  quarter: 'Q',
  headings: {
    Place: 'Platz',
    Played: 'Spiele',
    Won: 'Siege',
    Drawn: 'Remis',
    Lost: 'Niederlagen',
    For: 'Erzielt',
    Against: 'Kassiert',
    Difference: 'Differenz',
    Points: 'Punkte',
    Adjustment: 'Korrektur',
    Ratio: 'Quotient',
    Opponent: 'Gegner',
    Side: 'Seite',
    Outcome: 'Ausgang',
    Counted: 'Gewertet',
    Total: 'Gesamt',
    'Decided by': 'Entschieden durch',
    'Team score': 'Teamwertung',
  },
  chart: {
    other: 'Sonstige',
    count: 'Anzahl',
    nothing: 'Es gibt nichts zu zeichnen.',
    subject: (what, by) => `${what} nach ${by}`,
    range: (lowest, highest) => `Minimum ${lowest}, Maximum ${highest}.`,
  },
  partOf: (part, parts) => `Spalten: Teil ${part} von ${parts}`,
  empty: '(leer)',
  noRows: 'Es gibt keine Zeilen zum Anzeigen.',
  pageOf: (page, pages) => `Seite ${page} von ${pages}`,
  ordinal: (number) => `${number}.`,
};

const french: Labels = {
  yes: 'Oui',
  no: 'Non',
  all: 'Tous',
  totals: {
    sum: 'Total',
    count: 'Nombre',
    distinct: 'Distincts',
    average: 'Moyenne',
    median: 'Médiane',
    minimum: 'Minimum',
    maximum: 'Maximum',
    first: 'Premier',
    last: 'Dernier',
  },
  match: { home: 'Domicile', away: 'Extérieur', win: 'Gagné', draw: 'Nul', loss: 'Perdu' },
  tieBreaks: {
    'head-to-head': 'Confrontation directe',
    difference: 'Différence',
    for: 'Pour',
    against: 'Contre',
    wins: 'Victoires',
    ratio: 'Quotient',
    manual: 'Décision',
    ...NAMED_TIE_BREAKS,
  },
  shown: {
    'row-number': 'N°',
    'group-number': 'Groupe',
    'running-total': 'Cumul',
    share: 'Part',
    previous: 'Précédent',
    'gap-to-lowest': 'Écart',
    'gap-to-highest': 'Écart',
  },
  paging: {
    pageTotalLabel: 'Total de la page {{ PAGE() }}',
    carryOverLabel: 'Report de la page {{ PAGE() - 1 }}',
    continuedLabel: 'Suite à la page suivante',
  },
  continued: 'suite',
  week: 'Semaine',
  quarter: 'T',
  headings: {
    Team: 'Équipe',
    Played: 'Joués',
    Won: 'Gagnés',
    Drawn: 'Nuls',
    Lost: 'Perdus',
    For: 'Pour',
    Against: 'Contre',
    Difference: 'Différence',
    Adjustment: 'Ajustement',
    Ratio: 'Quotient',
    Opponent: 'Adversaire',
    Side: 'Côté',
    Outcome: 'Issue',
    Counted: 'Retenus',
    'Decided by': 'Départagé par',
    'Team score': 'Score d’équipe',
  },
  chart: {
    other: 'Autres',
    count: 'Nombre',
    nothing: 'Il n’y a rien à tracer.',
    subject: (what, by) => `${what} par ${by}`,
    range: (lowest, highest) => `Minimum ${lowest}, maximum ${highest}.`,
  },
  partOf: (part, parts) => `Colonnes : partie ${part} sur ${parts}`,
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
