import { msg, str } from '@lit/localize';
import type { FieldReading } from '../../definition/reading.ts';
import { commonest, count, maxOf } from '../../values/collections.ts';
import type { Format } from '../../values/format.ts';
import { fittingDecimals } from '../../values/format-number.ts';
import { CENTURY_PIVOT, type DateOrder } from '../../values/parse-date.ts';
import { parseNumber, type DecimalMark } from '../../values/parse-number.ts';
import type { Conventions } from '../../values/parse.ts';
import { quote } from '../../values/problem.ts';
import { textOf, type Note } from '../model.ts';
import type { Survey } from './survey.ts';

/** What the rest of the file proves, and what to fall back on without proof. */
export interface Surroundings {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  fallback: Conventions;
}

/** How a column of one type is read, and what the user should know about that. */
export interface Settled {
  conventions: Partial<Conventions>;
  format?: Format;
  notes: Note[];
}

export const provenMarks = (survey: Survey): DecimalMark[] =>
  survey.of('number').flatMap(({ mark }) => (mark && mark !== 'either' ? mark : []));

export const provenOrders = (survey: Survey): DateOrder[] =>
  survey.of('date').flatMap(({ order }) => (order && order !== 'either' ? order : []));

const choice = (message: string, label: string, field: FieldReading): Note => ({
  message,
  alternatives: [{ label, field }],
});

function numberFormat(survey: Survey, decimalMark: DecimalMark): Format | undefined {
  const numbers = survey.of('number');
  const written = numbers.flatMap(({ cell, mark, ...look }) =>
    mark === 'either' ? (parseNumber(textOf(cell).trim(), decimalMark) ?? []) : look,
  );
  const styled = written.filter(({ style }) => style);
  const { style, currency } = styled[0] ?? {};
  if (style === 'half') return written.every(({ value }) => (value * 2) % 1 === 0) ? { style } : undefined;
  // Trailing zeros are meant (4.50), but a program's 15 decimals are not.
  const zeros = maxOf(written, ({ decimals }) => decimals);
  const decimals = Math.max(
    zeros > 8 ? 0 : zeros,
    fittingDecimals(
      written.map(({ value }) => value),
      style,
    ),
  );
  return { style, currency, decimals: style === 'currency' && decimals === 1 ? 2 : decimals };
}

export function settleNumbers(survey: Survey, chosen: FieldReading, around: Surroundings): Settled {
  const { name } = chosen;
  const marks = provenMarks(survey);
  const unclear = survey.of('number').filter(({ mark }) => mark === 'either');
  // Averages all have three decimals, while among thousands there is usually a number below 1000.
  const allHavePoint =
    unclear.length === survey.of('number').length && unclear.every(({ cell }) => textOf(cell).includes('.'));
  const guess = around.decimalMark ?? (allHavePoint ? '.' : around.fallback.decimalMark);
  const decimalMark = chosen.decimalMark ?? commonest(marks) ?? guess;
  const settled = { conventions: { decimalMark }, format: numberFormat(survey, decimalMark), notes: [] };
  if (!unclear[0] || (new Set(marks).size === 1 && !chosen.decimalMark)) return settled;

  const text = textOf(unclear[0].cell).trim();
  const other = decimalMark === '.' ? ',' : '.';
  const meaning = (mark: DecimalMark) =>
    text.includes(mark) ? msg('a number with decimals') : msg('a number in the thousands');
  const message = msg(
    str`Column ${quote(name)}: ${quote(text)} could have decimals or a thousands mark. It is read as ${meaning(decimalMark)}.`,
  );
  return {
    ...settled,
    notes: [choice(message, msg(str`Read as ${meaning(other)}`), { name, decimalMark: other })],
  };
}

function dateOrderNote(survey: Survey, chosen: FieldReading, dateOrder: DateOrder): Note[] {
  const unclear = survey.of('date').find(({ order }) => order === 'either');
  const orders = new Set(provenOrders(survey));
  const example = unclear ?? survey.of('date').find(({ order }) => order && order !== dateOrder);
  if (!example || (orders.size === 1 && !chosen.dateOrder)) return [];
  const other = dateOrder === 'day-first' ? 'month-first' : 'day-first';
  const describe = (order: DateOrder) => (order === 'day-first' ? msg('day first') : msg('month first'));
  const [column, text] = [quote(chosen.name), quote(textOf(example.cell))];
  const message =
    orders.size > 1
      ? msg(
          str`Column ${column} has both day-first and month-first dates. Where a date could be either, it is read ${describe(dateOrder)}.`,
        )
      : msg(
          str`Column ${column}: ${text} could be day first or month first. It is read ${describe(dateOrder)}.`,
        );
  return [choice(message, msg(str`Read ${describe(other)}`), { name: chosen.name, dateOrder: other })];
}

function centuryNote(survey: Survey, { name, century }: FieldReading): Note[] {
  if (!survey.of('date').some(({ hasShortYear }) => hasShortYear)) return [];
  const first = century ?? 1900 + CENTURY_PIVOT;
  const alternatives = ([1900, 2000] as const)
    .filter((other) => other !== century)
    .map((other) => ({ label: `${other}–${other + 99}`, field: { name, century: other } }));
  return [
    {
      message: msg(
        str`Column ${quote(name)} has two-digit years. They are read as ${first} to ${first + 99}.`,
      ),
      alternatives,
    },
  ];
}

function serialNote(survey: Survey, { name, dateSystem = 1900 }: FieldReading): Note[] {
  const [serial] = survey.of('number');
  if (!serial) return [];
  const other = dateSystem === 1900 ? 1904 : 1900;
  const message = msg(
    str`Column ${quote(name)}: numbers such as ${textOf(serial.cell)} are read as Excel dates, counted from ${dateSystem}.`,
  );
  const alternatives = [
    { label: msg(str`Count from ${other}`), field: { name, dateSystem: other } },
    { label: msg('Read as numbers'), field: { name, type: 'number' } },
  ] satisfies Note['alternatives'];
  return [{ message, alternatives }];
}

function zoneNote(survey: Survey, { name }: FieldReading): Note[] {
  if (!survey.of('date').some(({ zone, seconds }) => zone && seconds)) return [];
  return [
    {
      message: msg(str`Column ${quote(name)}: times print as they are written, without their time zone.`),
      alternatives: [],
    },
  ];
}

export function settleDates(survey: Survey, chosen: FieldReading, around: Surroundings): Settled {
  // Nobody writes 3.4.2026 for the fourth of March.
  const hasDots = survey.of('date').some(({ cell, order }) => order && /^\s*\d+\./.test(textOf(cell)));
  const guess = around.dateOrder ?? (hasDots ? 'day-first' : around.fallback.dateOrder);
  const dateOrder = chosen.dateOrder ?? commonest(provenOrders(survey)) ?? guess;
  const notes = [centuryNote, serialNote, zoneNote].flatMap((note) => note(survey, chosen));
  return {
    conventions: { dateOrder, century: chosen.century },
    notes: [...dateOrderNote(survey, chosen, dateOrder), ...notes],
  };
}

const CLOCK_NAME = /start|begin|kick|aanvang|ansto|uhr|heure|hour|uur|\bko\b/i;

/** Starting times fall on round minutes within a day; race times do not. */
function looksLikeTimeOfDay(survey: Survey, name: string): boolean {
  const times = survey.of('duration');
  if (
    survey.count('number') > 0 ||
    times.some(({ shape, value }) => shape === 'plain' || (value >= 24 * 60 && shape === 'either'))
  )
    return false;
  const isRound = count(times, ({ value }) => value % 5 === 0) >= times.length * 0.8;
  return isRound || CLOCK_NAME.test(name) || times.some(({ shape }) => shape === 'time-of-day');
}

export function settleDurations(survey: Survey, chosen: FieldReading): Settled {
  const { name } = chosen;
  const times = survey.of('duration');
  const clock = chosen.clock ?? (looksLikeTimeOfDay(survey, name) ? 'hours' : 'minutes');
  const isProven = survey.count('number') > 0 || times.some(({ shape }) => shape !== 'either');
  const showsHours =
    times.length > 0 &&
    times.every(({ shape, value }) =>
      shape === 'either' ? clock === 'hours' : shape === 'time-of-day' && value % 60 === 0,
    );
  const decimals = maxOf([...times, ...survey.of('number')], (each) =>
    Math.max(each.decimals, fittingDecimals([each.value])),
  );
  const pattern = showsHours ? 'h:mm' : isProven ? undefined : 'm:ss';
  const settled = { conventions: { clock }, format: { pattern, decimals: Math.min(decimals, 3) }, notes: [] };
  const unclear = times.find(({ shape }) => shape === 'either');
  if (!unclear || (isProven && !chosen.clock)) return settled;

  const other = clock === 'hours' ? 'minutes' : 'hours';
  const describe = (unit: string) =>
    unit === 'hours' ? msg('hours and minutes') : msg('minutes and seconds');
  const message = msg(
    str`Column ${quote(name)}: ${quote(textOf(unclear.cell).trim())} is read as ${describe(clock)}.`,
  );
  return {
    ...settled,
    notes: [choice(message, msg(str`Read as ${describe(other)}`), { name, clock: other })],
  };
}
