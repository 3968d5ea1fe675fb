import { msg } from '@lit/localize';
import type { ValueType } from './value.ts';

/** A type as it reads in a sentence: "… is not a number". */
export function describeType(type: ValueType): string {
  return {
    text: msg('text'),
    number: msg('a number'),
    boolean: msg('yes or no'),
    date: msg('a date'),
    datetime: msg('a date with a time'),
    duration: msg('a time'),
  }[type];
}
