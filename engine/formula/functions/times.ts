import { msg } from '@lit/localize';
import { SECONDS_A_DAY } from '../../values/calendar.ts';
import { add, multiply, subtract } from '../../values/decimal.ts';
import { isMoment, type ValueType } from '../../values/value.ts';
import type { FormulaFunction } from '../model.ts';
import { typed } from './dates.ts';

/** Works on the seconds of a duration, or of the time of day of a datetime. */
function ofClock(type: ValueType, work: (seconds: number) => number): FormulaFunction['compile'] {
  const ofDay = (at: number) => work(subtract(at, Math.floor(at / SECONDS_A_DAY) * SECONDS_A_DAY));
  return (args, environment) => {
    const compile = isMoment(args[0].type)
      ? typed(['datetime'], type, ofDay)
      : typed(['duration'], type, work);
    return compile(args, environment);
  };
}

export const timeFunctions: FormulaFunction[] = [
  {
    signature: 'TIME(hours, minutes, seconds)',
    help: () => msg('A time from its parts. It may be longer than 24 hours.'),
    example: 'TIME(29, 53, 28)',
    compile: typed(['number', 'number', 'number'], 'duration', (hours, minutes, seconds) =>
      add(add(multiply(hours, 3600), multiply(minutes, 60)), seconds),
    ),
  },
  {
    signature: 'TIMEVALUE(text)',
    help: () =>
      msg('Reads text, or a number of seconds, as a time. Of a date with a time, it gives the time.'),
    example: 'TIMEVALUE("4:29.6")',
    compile: ofClock('duration', (seconds) => seconds),
  },
  {
    signature: 'HOUR(time)',
    help: () => msg('The hours of a time.'),
    example: 'HOUR([Time])',
    compile: ofClock('number', (seconds) => Math.trunc(seconds / 3600)),
  },
  {
    signature: 'MINUTE(time)',
    help: () => msg('The minutes of a time, from 0 to 59.'),
    example: 'MINUTE([Time])',
    compile: ofClock('number', (seconds) => Math.trunc(seconds / 60) % 60),
  },
  {
    signature: 'SECOND(time)',
    help: () => msg('The whole seconds of a time, from 0 to 59.'),
    example: 'SECOND([Time])',
    compile: ofClock('number', (seconds) => Math.trunc(seconds) % 60),
  },
];
