import { dutch } from './labels/dutch.ts';
import { english, type Labels } from './labels/english.ts';
import { french } from './labels/french.ts';
import { german } from './labels/german.ts';

export type { Labels };

export const DEFAULT_LOCALE = 'en-GB';

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

const BY_LANGUAGE = new Map(Object.entries({ en: english, nl: dutch, de: german, fr: french }));
const otherLanguages: Labels = { ...english, ordinal: german.ordinal };

export const languageOf = (locale: string): string => locale.replace(/-.*/, '').toLowerCase();

/** The words that a report prints by itself. They follow the report's locale, not the app's. */
export const labelsFor = (locale: string): Labels => BY_LANGUAGE.get(languageOf(locale)) ?? otherLanguages;
