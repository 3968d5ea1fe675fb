import { msg, str } from '@lit/localize';
import type { MatchFields } from '../../definition/match-steps.ts';
import { textReader } from '../../formula/coerce.ts';
import { memoize } from '../../values/collections.ts';
import { plainFormatter } from '../../values/format.ts';
import { abridge, InputError, problemAt, quote } from '../../values/problem.ts';
import { isUnplayed, parseScore, type Score } from '../../values/score.ts';
import { fold } from '../../values/spelling.ts';
import { getField, type Field } from '../../values/table.ts';
import { describeType } from '../../values/type-names.ts';
import { isEmpty, isNumber } from '../../values/value.ts';
import type { StepContext } from '../model.ts';

export interface Match {
  row: number;
  /** Empty for the side that is not there in a bye. */
  home: string;
  away: string;
  /** Absent until it is played. */
  score?: Score;
  /** The points that a bye was given in the data, such as ½. */
  award?: number;
}

const NOBODY = new Set(['bye', '(bye)', 'vrij', 'spielfrei', 'freilos', 'exempt', '-', '–', '—']);

function textsOf({ type, format = {}, values }: Field, locale: string): string[] {
  const print = plainFormatter(type, format, locale);
  return values.map((value) => print(value).trim());
}

function namesIn(field: Field, locale: string): string[] {
  return textsOf(field, locale).map(memoize((name: string) => (NOBODY.has(fold(name)) ? '' : name)));
}

/** Null where something is written that may be a score and cannot be read. */
type ScoreReader = (row: number) => Score | undefined | null;

function fromResult(field: Field, locale: string): ScoreReader {
  if (field.type !== 'duration' && field.values.some(isNumber)) {
    throw new InputError(
      msg(str`${quote(field.name)} holds ${describeType(field.type)}, not a result such as 2-1.`),
    );
  }
  // A result such as 13:11 was read as a time, and prints as it was written.
  const texts = textsOf(field, locale);
  const read = memoize((text: string) => parseScore(text) ?? (isUnplayed(text) ? undefined : null));
  return (row) => read(texts[row] ?? '');
}

function fromTwoFields(fields: readonly Field[], locale: string): ScoreReader {
  const unfit = fields.find(
    ({ type, values }) => type !== 'number' && type !== 'text' && !values.every(isEmpty),
  );
  if (unfit)
    throw new InputError(
      msg(str`A score is a number, and ${quote(unfit.name)} holds ${describeType(unfit.type)}.`),
    );
  const read = textReader({ type: 'number' }, locale);
  return (row) => {
    const cells = fields.map(({ values }) => values[row] ?? null);
    const [home, away] = cells.map((cell) => (typeof cell === 'string' ? read(cell) : cell));
    if (isNumber(home) && isNumber(away)) return [home, away];
    return cells.some((cell) => /\d/.test(String(cell))) ? null : undefined;
  };
}

function scoreReader(
  { result, homeScore, awayScore }: MatchFields,
  { table, locale }: StepContext,
): ScoreReader {
  if (result !== undefined) return fromResult(getField(table, result), locale);
  if (homeScore === undefined || awayScore === undefined)
    throw new InputError(msg('Choose the fields that hold the scores.'));
  return fromTwoFields([getField(table, homeScore), getField(table, awayScore)], locale);
}

/** Beside a bye, a lone figure or half a point is what the bye is worth. */
function awardReader({ result, homeScore, awayScore }: MatchFields, { table, locale }: StepContext) {
  const fields = (result === undefined ? [homeScore, awayScore] : [result]).map((name) =>
    getField(table, name ?? ''),
  );
  const read = textReader({ type: 'number' }, locale);
  return (row: number, score: Score | undefined | null): number | undefined => {
    if (score) return score.includes(0.5) ? 0.5 : undefined;
    return fields
      .map(({ values }) => values[row] ?? null)
      .map((cell) => (typeof cell === 'string' ? read(cell) : cell))
      .find(isNumber);
  };
}

/** The table's rows as matches. What is left out for another reason than being unplayed gets a warning. */
export function readMatches(settings: MatchFields, context: StepContext): Match[] {
  const { table, locale, place, warn } = context;
  const [home, away] = [getField(table, settings.home), getField(table, settings.away)];
  if (home === away) throw new InputError(msg('Choose two different fields for the two sides.'));
  const [homes, aways] = [namesIn(home, locale), namesIn(away, locale)];
  const scoreAt = scoreReader(settings, context);
  const awardAt = awardReader(settings, context);
  const identify = memoize(fold);
  const unreadable: number[] = [];
  const againstItself: number[] = [];

  const matches = table.rowNumbers.flatMap((number, row): Match[] => {
    const match = { row, home: homes[row] ?? '', away: aways[row] ?? '' };
    if (identify(match.home) === identify(match.away)) {
      if (match.home !== '') againstItself.push(number);
      return [];
    }
    const score = scoreAt(row);
    const award = match.home === '' || match.away === '' ? awardAt(row, score) : undefined;
    if (award !== undefined) return [{ ...match, award }];
    if (score === null) unreadable.push(number);
    return [{ ...match, score: score ?? undefined }];
  });
  if (unreadable.length > 0)
    warn(
      problemAt(
        place,
        msg(str`A score that cannot be read counts as not played. See row ${abridge(unreadable)}.`),
      ),
    );
  if (againstItself.length > 0)
    warn(
      problemAt(
        place,
        msg(str`A match with the same name on both sides is left out. See row ${abridge(againstItself)}.`),
      ),
    );
  return matches;
}

export type Outcome = 'win' | 'draw' | 'loss';

export function outcomeOf([own, other]: Score): Outcome {
  if (own === other) return 'draw';
  return own > other ? 'win' : 'loss';
}

/** A match as one of its sides saw it: that side's own score comes first. */
export interface Side {
  row: number;
  isHome: boolean;
  name: string;
  opponent: string;
  score?: Score;
  award?: number;
}

export function sidesOf({ row, home, away, score, award }: Match): Side[] {
  const sides: Side[] = [
    { row, isHome: true, name: home, opponent: away, score, award },
    { row, isHome: false, name: away, opponent: home, score: score && [score[1], score[0]], award },
  ];
  return sides.filter(({ name }) => name !== '');
}
