import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { readyMade } from './catalogue.ts';
import './gallery.css';
import { openSample } from './sample.ts';

const THUMBNAILS = import.meta.glob<string>('./thumbnails/*.png', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

const card = ([id, name]: readonly [string, string]) =>
  html`<li>
    <button @click=${() => openSample(id, name)}>
      <img src=${THUMBNAILS[`./thumbnails/${id}.png`] ?? ''} alt="" loading="lazy" /><span>${name}</span>
    </button>
  </li>`;

export const gallery = (): TemplateResult =>
  html`<section aria-labelledby="gallery">
    <h2 id="gallery">${msg('Ready-made reports')}</h2>
    <ul class="gallery">
      ${readyMade().map(card)}
    </ul>
  </section>`;
