// Guesses which of a user's fields do the job of those in a ready-made report.

import { looksLikeMatches, suggestMatchFields } from '../definition/suggest-matches.ts';
import { formatter } from '../values/format.ts';
import { keywordsOf } from '../values/spelling.ts';
import type { Field, Table } from '../values/table.ts';
import type { Rename } from './match-fields.ts';

/** Words for the same thing, in English, Dutch, German and French. */
const SAME = [
  'name player runner athlete member naam speler deelnemer loper lid spieler teilnehmer laufer mitglied nom joueur coureur membre',
  'date datum',
  'round matchday ronde speelronde runde spieltag tour journee',
  'class category klasse categorie kategorie altersklasse classe',
  'club vereniging verein',
  'time tijd zeit temps',
  'result uitslag ergebnis resultat',
  'caroms caramboles karambolagen',
  'innings beurten aufnahmen reprises',
  'amount fee bedrag betrag beitrag montant',
  'bib startnummer startnr dossard',
].map((words) => words.split(' '));

const meaningOf = ({ name }: Field) => SAME.findIndex((words) => words.includes(keywordsOf(name).join('')));

const sampled = ({ fields }: Table, locale: string) =>
  fields.map(({ name, type, values, format = {} }) => ({
    name,
    type,
    samples: values.slice(0, 4).map(formatter(type, format, locale)),
  }));

function matchRenames(known: Table, offered: Table, locale: string): Rename[] {
  const [ours, theirs] = [sampled(known, locale), sampled(offered, locale)];
  if (!looksLikeMatches(ours) || !looksLikeMatches(theirs)) return [];
  const [to, from] = [suggestMatchFields(ours), suggestMatchFields(theirs)];
  return (['home', 'away', 'homeScore', 'awayScore', 'result'] as const).flatMap((role) =>
    from[role] && to[role] ? { from: from[role], to: to[role] } : [],
  );
}

export function likelyRenames(known: Table, offered: Table, locale: string): Rename[] {
  const byMeaning = known.fields.flatMap((field) => {
    const alike = offered.fields.filter(
      (other) =>
        meaningOf(field) >= 0 &&
        meaningOf(other) === meaningOf(field) &&
        (other.type === field.type || field.type === 'number'),
    );
    return alike.length === 1 && alike[0] ? { from: alike[0].name, to: field.name } : [];
  });
  return [...matchRenames(known, offered, locale), ...byMeaning];
}
