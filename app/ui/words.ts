import { msg, str } from '@lit/localize';

export const rowsInWords = (count: number): string =>
  count === 1 ? msg('1 row') : msg(str`${count.toLocaleString()} rows`);

export const momentInWords = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
