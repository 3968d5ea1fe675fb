import { SECONDS_A_DAY, toUtcDate } from './calendar.ts';
import type { ValueType } from './value.ts';

type Options = Intl.DateTimeFormatOptions;

/** Patterns that follow the locale's own order and punctuation. */
const NAMED_PATTERNS = new Map<string, Options>([
  ['short', { day: '2-digit', month: '2-digit', year: 'numeric' }],
  ['medium', { day: 'numeric', month: 'short', year: 'numeric' }],
  ['long', { day: 'numeric', month: 'long', year: 'numeric' }],
  ['full', { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' }],
]);
export const NAMED_DATE_PATTERNS = [...NAMED_PATTERNS.keys()];

const NAMES = new Map<string, Options>([
  ['MMMM', { month: 'long' }],
  ['MMM', { month: 'short' }],
  ['dddd', { weekday: 'long' }],
  ['ddd', { weekday: 'short' }],
]);

const NUMBERS = new Map<string, (date: Date) => number>([
  ['y', (date) => date.getUTCFullYear()],
  ['M', (date) => date.getUTCMonth() + 1],
  ['d', (date) => date.getUTCDate()],
  ['h', (date) => date.getUTCHours()],
  ['m', (date) => date.getUTCMinutes()],
  ['s', (date) => date.getUTCSeconds()],
]);

function intlFormat(options: Options, locale: string): (date: Date) => string {
  const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  const format = new Intl.DateTimeFormat(locale, { ...options, ...fixed });
  return (date) => format.format(date);
}

function partFormatter(token: string, locale: string): (date: Date) => string {
  const name = NAMES.get(token);
  if (name) return intlFormat(name, locale);
  const number = NUMBERS.get(token.charAt(0));
  if (!number) return () => token.replace(/^["']|["']$/g, '');
  if (token === 'yy') return (date) => String(number(date)).slice(-2);
  return (date) => String(number(date)).padStart(token.length, '0');
}

/** As in a spreadsheet, case is free, and `m` is minutes only after hours or before seconds. */
function tokensOf(pattern: string): string[] {
  const tokens = pattern.match(/"[^"]*"|'[^']*'|y{1,4}|m{1,4}|d{1,4}|h{1,2}|s{1,2}|[^]/gi) ?? [];
  return tokens.map((token, index) => {
    if (!/^m/i.test(token)) return /^[ydhs]/i.test(token) ? token.toLowerCase() : token;
    const isMinutes = /^h/i.test(tokens[index - 2] ?? '') || /^s/i.test(tokens[index + 2] ?? '');
    return isMinutes ? token.toLowerCase() : token.toUpperCase();
  });
}

function patternFormatter(type: ValueType, pattern: string, locale: string): (date: Date) => string {
  const named = NAMED_PATTERNS.get(pattern);
  const time: Options = type === 'datetime' ? { hour: '2-digit', minute: '2-digit' } : {};
  if (named) return intlFormat({ ...named, ...time }, locale);
  const parts = tokensOf(pattern).map((token) => partFormatter(token, locale));
  return (date) => parts.map((part) => part(date)).join('');
}

export function dateFormatter(type: ValueType, pattern: string | undefined, locale: string) {
  const print = patternFormatter(type, pattern || 'short', locale);
  return (number: number): string => print(toUtcDate(type === 'date' ? number : number / SECONDS_A_DAY));
}
