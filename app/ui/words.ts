import { msg, str } from '@lit/localize';
import { browserLocale } from '../state/snapshot.ts';

export const rowsInWords = (count: number): string =>
  count === 1 ? msg('1 row') : msg(str`${count.toLocaleString()} rows`);

export const momentInWords = (time: number): string =>
  new Date(time).toLocaleString(browserLocale(), { dateStyle: 'medium', timeStyle: 'short' });
