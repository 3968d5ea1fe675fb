// The page and the worker each have texts of their own, and both load them this way.

import { configureLocalization, str } from '@lit/localize';
import { generateMsgId } from '@lit/localize/internal/id-generation.js';

export const LANGUAGES = { en: 'English', nl: 'Nederlands', de: 'Deutsch', fr: 'Français' };
export type Language = keyof typeof LANGUAGES;

export const isLanguage = (code: string | undefined): code is Language =>
  code !== undefined && Object.hasOwn(LANGUAGES, code);

/** Each file maps an English text to its translation. {0} and {1} stand for what is put into it. */
const FILES = import.meta.glob<Record<string, string>>('./languages/*.json', { import: 'default' });

function templateOf(text: string) {
  const pieces = text.split(/\{(\d)\}/);
  const [strings, holes] = [
    pieces.filter((_, index) => index % 2 === 0),
    pieces.filter((_, index) => index % 2 === 1),
  ];
  return {
    strings,
    template: holes.length === 0 ? text : str(Object.assign(strings, { raw: strings }), ...holes.map(Number)),
  };
}

const { setLocale } = configureLocalization({
  sourceLocale: 'en',
  targetLocales: ['nl', 'de', 'fr'],
  async loadLocale(language) {
    const texts = Object.entries((await FILES[`./languages/${language}.json`]?.()) ?? {});
    const entries = texts.map(
      ([english, own]) =>
        [generateMsgId(templateOf(english).strings, false), templateOf(own).template] as const,
    );
    return { templates: Object.fromEntries(entries) };
  },
});

/** English is better than nothing where the texts cannot be loaded. */
export const useLanguage = (language: Language): Promise<void> => setLocale(language).catch(() => {});
