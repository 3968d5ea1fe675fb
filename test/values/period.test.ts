import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { toDays } from '../../engine/values/calendar.ts';
import { dateFormatter } from '../../engine/values/format-date.ts';
import { finerUnit, Periods, UNITS } from '../../engine/values/period.ts';
import { weekOf, weekRuleOf } from '../../engine/values/weeks.ts';
import { instantOf, zoneNamed } from '../../engine/values/zone.ts';

// Among them: changes at midnight, by half an hour, and offsets of 45 minutes.
const ZONES = [
  'Europe/Amsterdam',
  'Europe/London',
  'America/New_York',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
];
const seconds = ({ epochMilliseconds }) => epochMilliseconds / 1000;
const zoned = (instant, zone) =>
  Temporal.Instant.fromEpochMilliseconds(Math.round(instant * 1000)).toZonedDateTimeISO(zone);
const periodsIn = (period, zone, seasonStart?) =>
  new Periods({ period, seasonStart }, 'en-US', zoneNamed(zone));

const anyMoment = fc
  .tuple(fc.integer({ min: Date.UTC(1872, 0, 1), max: Date.UTC(2040, 0, 1) }), fc.constantFrom(...ZONES))
  .map(([milliseconds, zone]) => zoned(milliseconds / 1000, zone));

const nearAChange = fc
  .tuple(anyMoment, fc.integer({ min: -7_200_000, max: 7_200_000 }))
  .map(([moment, milliseconds]) => (moment.getTimeZoneTransition('next') ?? moment).add({ milliseconds }));

const moments = fc.oneof(anyMoment, nearAChange);

const FIRST_DAYS = {
  day: (date) => [date, { days: 1 }],
  week: (date) => [date.subtract({ days: date.dayOfWeek - 1 }), { weeks: 1 }],
  'locale-week': (date) => [date.subtract({ days: date.dayOfWeek % 7 }), { weeks: 1 }],
  month: (date) => [date.with({ day: 1 }), { months: 1 }],
  quarter: (date) => [date.with({ day: 1, month: date.month - ((date.month - 1) % 3) }), { months: 3 }],
  year: (date) => [date.with({ day: 1, month: 1 }), { years: 1 }],
  season: (date) => [date.with({ day: 1, month: 9, year: date.year - Number(date.month < 9) }), { years: 1 }],
};

test.each(Object.keys(FIRST_DAYS))('a %s starts and ends where Temporal says', (unit) => {
  fc.assert(
    fc.property(moments, (moment) => {
      const periods = periodsIn(unit, moment.timeZoneId, 9);
      const [first, length] = FIRST_DAYS[unit](moment.toPlainDate());
      const serial = periods.at(seconds(moment));
      expect([periods.start(serial), periods.end(serial)]).toEqual(
        [first, first.add(length)].map((date) => seconds(date.toZonedDateTime(moment.timeZoneId))),
      );
    }),
    { numRuns: 60 },
  );
});

test.each(['millisecond', 'second', 'minute', 'hour'])(
  'a %s starts where Temporal says, while the offset stays',
  (unit) => {
    fc.assert(
      fc.property(moments, (moment) => {
        const start = moment.round({ smallestUnit: unit, roundingMode: 'floor' });
        fc.pre((moment.offsetNanoseconds - start.subtract({ hours: 1 }).offsetNanoseconds) % 3.6e12 === 0);
        const periods = periodsIn(unit, moment.timeZoneId);
        expect(periods.start(periods.at(seconds(moment)))).toBe(seconds(start));
      }),
      { numRuns: 60 },
    );
  },
);

test('a moment lies in its period, which holds its middle and starts with a finer one', () => {
  fc.assert(
    fc.property(moments, fc.constantFrom(...UNITS), (moment, unit) => {
      const [periods, instant] = [periodsIn(unit, moment.timeZoneId), seconds(moment)];
      const serial = periods.at(instant);
      expect(periods.start(serial)).toBeLessThanOrEqual(instant);
      expect(periods.end(serial)).toBeGreaterThan(instant);
      expect(periods.at(periods.start(serial) - 0.001)).toBe(serial - 1);
      expect(periods.at(periods.end(serial))).toBe(serial + 1);
      if (unit === 'millisecond') return;
      expect(periods.at(periods.middle(serial))).toBe(serial);
      const finer = periodsIn(finerUnit(unit), moment.timeZoneId);
      expect(finer.start(finer.at(periods.start(serial)))).toBe(periods.start(serial));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['2026-03-29', 23],
  ['2026-10-25', 25],
  ['2026-10-26', 24],
])('%s has %i hours in Amsterdam', (date, count) => {
  const [days, hours] = ['day', 'hour'].map((unit) => periodsIn(unit, 'Europe/Amsterdam'));
  const day = days.at(instantOf(Date.parse(date) / 1000, days.zone));
  expect(hours.at(days.end(day)) - hours.at(days.start(day))).toBe(count);
});

test('weeks are numbered as Temporal numbers them', () => {
  fc.assert(
    fc.property(fc.integer({ min: toDays(1872, 1, 1), max: toDays(2100, 1, 1) }), (days) => {
      const { weekOfYear, yearOfWeek } = Temporal.PlainDate.from('1970-01-01').add({ days });
      expect(weekOf(days)).toEqual({ week: weekOfYear, year: yearOfWeek });
    }),
    { numRuns: 1000 },
  );
});

test('2021-01-03 is in week 53 of 2020, and in America in week 2 of 2021', () => {
  expect(weekOf(toDays(2021, 1, 3))).toEqual({ week: 53, year: 2020 });
  expect(weekOf(toDays(2021, 1, 3), weekRuleOf('en-US'))).toEqual({ week: 2, year: 2021 });
});

test.each([
  ['week', 'de', 'KW 40, 2026'],
  ['month', 'nl', 'oktober 2026'],
  ['quarter', 'fr', 'T4 2026'],
  ['season', 'en', '2026/27'],
])('a %s has its label in %s', (unit, locale, label) => {
  expect(dateFormatter('date', unit, locale)(toDays(2026, 10, 1))).toBe(label);
});
