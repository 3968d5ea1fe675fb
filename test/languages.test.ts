import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sourceMessages } from './support/messages.ts';

const messages = sourceMessages();
const holesIn = (text) => (text.match(/\{\d\}/g) ?? []).toSorted().join();

describe.each(['nl', 'de', 'fr'])('the translation into %s', (language) => {
  const texts = JSON.parse(readFileSync(`workers/languages/${language}.json`, 'utf8'));

  test('has every text of the source', () =>
    expect(messages.filter((message) => !texts[message])).toEqual([]));
  test('has no others', () =>
    expect(Object.keys(texts).filter((key) => !messages.includes(key))).toEqual([]));
  test('keeps what is put into each', () =>
    expect(Object.keys(texts).filter((key) => holesIn(key) !== holesIn(texts[key]))).toEqual([]));
});
