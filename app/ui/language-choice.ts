import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { isLanguage, LANGUAGES, type Language } from '../../workers/language.ts';
import { setLanguage } from '../state/language.ts';
import { screen } from '../state/navigation.ts';
import { remember } from '../state/preferences.ts';
import { redraw } from '../state/redraw.ts';
import { dropDown } from './controls.ts';

async function choose(language: Language): Promise<void> {
  remember('language', language);
  await setLanguage(language);
  screen.report?.refresh();
  redraw();
}

export function languageChoice(): TemplateResult {
  const set = (code: string) => isLanguage(code) && void choose(code);
  return html`<div class="language">
    ${dropDown(msg('Language'), { value: document.documentElement.lang, set }, Object.entries(LANGUAGES))}
  </div>`;
}
