import { msg, str } from '@lit/localize';
import { best, maxOf } from '../../values/collections.ts';
import { quote } from '../../values/problem.ts';
import { withoutAccents } from '../../values/spelling.ts';
import { describeType } from '../../values/type-names.ts';
import type { ValueType } from '../../values/value.ts';
import { textOf, type Note } from '../model.ts';
import { mendTypo } from './kinds.ts';
import type { Survey } from './survey.ts';

export interface TypeChoice {
  type: ValueType;
  note?: Note;
}

const LEAST_FITTING_SHARE = 0.75;
const DATE_NAME = /date|datum|born|birth|geboren|naissance|\b(day|dag|tag|jour|played|dob)\b/i;
const SCORE_NAME = /score|uitslag|ergebnis|stand\b|\bsets?\b|tore\b|goals/i;

/** Serial days from 1927 to 2091. Other numbers in a date column are more likely years or mistakes. */
export const isSerialDay = (number: number): boolean => number >= 10_000 && number < 70_000;

function asWritten(name: string, message: string, ...types: ValueType[]): TypeChoice {
  const alternatives = types.map((type) => ({
    label: msg(str`Read as ${describeType(type)}`),
    field: { name, type },
  }));
  return { type: 'text', note: { message, alternatives } };
}

/** Bare numbers among times are seconds, unless they are too large or too small to be from the same event. */
function mixesMeasures(survey: Survey): boolean {
  const [numbers, times] = [survey.of('number'), survey.of('duration')];
  if (survey.count('distance') > 0) return numbers.length + times.length > 0;
  if (numbers.length === 0 || times.length === 0)
    return new Set(numbers.flatMap((each) => each.currency ?? [])).size > 1;
  const fastest = -maxOf(times, ({ value }) => -Math.abs(value), -Infinity);
  const isSigned = [...numbers, ...times].some(({ cell }) => /^\s*\+/.test(textOf(cell)));
  return numbers.some(
    ({ value, style }) => style || value >= 60 || (!isSigned && value > 0 && value * 4 < fastest),
  );
}

function dateType(survey: Survey): ValueType {
  const hasTime = survey.of('date').some(({ seconds }) => seconds);
  return hasTime || survey.of('number').some(({ value }) => value % 1 !== 0) ? 'datetime' : 'date';
}

function fittingCells(survey: Survey, name: string): [ValueType, number][] {
  const serials = survey.of('number').every(({ value, style }) => isSerialDay(value) && !style);
  const takesSerials =
    serials && (survey.count('date') > 0 || DATE_NAME.test(withoutAccents(name).replaceAll('_', ' ')));
  const isScore =
    survey.count('score') > 0 ||
    (SCORE_NAME.test(name) && survey.of('duration').every(({ shape }) => shape === 'either'));
  const takesSeconds = survey.count('duration') > 0 && !mixesMeasures(survey);
  return [
    [dateType(survey), survey.count('date') + (takesSerials ? survey.count('number') : 0)],
    ['duration', isScore ? 0 : survey.count('duration') + (takesSeconds ? survey.count('number') : 0)],
    ['number', survey.count('identifier') > 0 ? 0 : survey.count('number')],
    ['boolean', survey.count('boolean')],
  ];
}

/** The type that most of the whole column fits. */
export function chooseType(survey: Survey, name: string): TypeChoice {
  const [type, fitting] = best(fittingCells(survey, name), ([, cells]) => cells) ?? ['text', 0];
  const others =
    survey.count('boolean', 'identifier', 'distance', 'score', 'text', 'number', 'date', 'duration') -
    fitting;
  if (fitting === 0) return { type: 'text' };
  if ((type === 'number' || type === 'duration') && mixesMeasures(survey)) {
    const message = msg(
      str`Column ${quote(name)} mixes different measures, such as times and distances, so it prints as written.`,
    );
    return asWritten(name, message, 'duration', 'number');
  }
  const areTypos = () =>
    others === survey.count('text') && survey.of('text').every(({ cell }) => mendTypo(textOf(cell)));
  if (fitting >= (fitting + others) * LEAST_FITTING_SHARE || (fitting >= others && areTypos()))
    return { type };
  if (fitting < others) return { type: 'text' };
  const message = msg(
    str`Column ${quote(name)} is read as text, because ${others} of its ${fitting + others} cells are not ${describeType(type)}.`,
  );
  return asWritten(name, message, type);
}
