import { msg, str } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ChevronLeft, ChevronRight } from 'lucide';
import type { Page } from '../../engine/layout/page.ts';
import { range } from '../../engine/values/collections.ts';
import { ask } from '../../workers/client.ts';
import type { Layout } from '../../workers/protocol.ts';
import { LatestOnly } from '../state/latest-only.ts';
import { iconButton } from '../ui/buttons.ts';
import { dropDown, fromControl, type Option } from '../ui/controls.ts';
import { LightElement } from '../ui/light-element.ts';
import { Viewport } from '../ui/viewport.ts';
import { fetchPages } from './fonts.ts';
import { paintPage } from './paint.ts';

const GAP = 20;
const PIXELS_A_POINT = 96 / 72;
const LARGEST_FIT = 1.25;
const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2];

interface Wanted {
  layout: Layout;
  numbers: number[];
}

/** The pages, of which only those in view are fetched and painted. */
@customElement('page-preview')
export class PagePreview extends LightElement {
  @property({ attribute: false }) layout?: Layout;
  @property({ attribute: false }) selected = '';
  @property({ attribute: false }) isBehind = false;
  @property({ attribute: false }) onSelect?: (part: string) => void;
  @property({ attribute: false }) tools: unknown;
  @state() private zoom: number | 'fit' = 'fit';
  /** Pages of an older layout stay until the new ones arrive, so nothing flickers. */
  @state() private fetched?: { layout: Layout; pages: Page[] };
  private wanted?: Wanted;
  private readonly viewport = new Viewport(this);
  private readonly fetcher = new LatestOnly<Wanted>((wanted) => this.fetch(wanted));

  /** The section that was selected, until it has been brought into view. */
  private sought?: string;

  protected override updated(changed: PropertyValues<this>): void {
    const { layout, wanted } = this;
    if (changed.has('selected')) this.sought = /^sections\.\d+/.exec(this.selected)?.[0];
    if (!this.isBehind && this.fetched?.layout === layout) void this.reveal();
    this.ariaBusy = String(this.isBehind || layout?.isComplete === false || this.fetched?.layout !== layout);
    const numbers = this.numbersInView();
    if (!layout || (wanted?.layout === layout && String(wanted.numbers) === String(numbers))) return;
    this.fetcher.offer((this.wanted = { layout, numbers }));
  }

  protected override render(): TemplateResult {
    const { layout, viewport } = this;
    const scale = this.scale();
    const [width, height] = [(layout?.width ?? 0) * scale, (layout?.height ?? 0) * scale];
    viewport.hold(layout?.pageCount ?? 0, height + GAP, GAP);
    const sheet = (number: number) => this.sheet(number, scale);
    return html`<div
        class="scroller"
        tabindex="0"
        role="region"
        aria-label=${msg('Pages')}
        ${ref(viewport.attach)}
        @click=${this.onClick}
      >
        <div
          class="sheets"
          style=${styleMap({ height: `${viewport.scrollHeight}px`, width: `${width + 2 * GAP}px` })}
        >
          ${repeat(this.numbersInView(), (number) => number, sheet)}
        </div>
        ${!layout && this.isBehind ? html`<p class="empty">${msg('Laying out the pages…')}</p>` : nothing}
      </div>
      ${layout ? this.toolbar(layout) : nothing}`;
  }

  private async reveal(): Promise<void> {
    const section = this.sought;
    this.sought = undefined;
    if (!section) return;
    const isShown = (part: Element) => {
      const [own, view] = [part.getBoundingClientRect(), this.getBoundingClientRect()];
      return own.bottom > view.top && own.top + Math.min(own.height, 120) < view.bottom - 40;
    };
    const parts = () => [...this.querySelectorAll(`[data-part="${section}"], [data-part^="${section}."]`)];
    if (parts().some(isShown)) return;
    const page = await ask(({ report }) => report.startOf(Number(section.split('.')[1])));
    if (page === undefined) return;
    const [painted] = await fetchPages([page]);
    const first = painted?.rows.find(({ cells }) =>
      cells.some(({ part }) => `${part}.`.startsWith(`${section}.`)),
    );
    this.viewport.scrollTo(page - 1 + Math.max(0, (first?.top ?? 0) / (painted?.height ?? 1) - 0.1));
  }

  private sheet(number: number, scale: number): TemplateResult {
    const page = this.fetched?.pages.find((each) => each.number === number);
    const { width = 0, height = 0 } = page ?? this.layout ?? {};
    const top = this.viewport.topOf(number - 1) + GAP;
    return html`<div
      class="sheet"
      style=${styleMap({ top: `${top}px`, width: `${width * scale}px`, height: `${height * scale}px` })}
    >
      ${guard([page, this.selected], () => page && paintPage(page, this.selected))}
    </div>`;
  }

  private toolbar({ pageCount, isComplete }: Layout): TemplateResult {
    const { position, itemsInView } = this.viewport;
    const isAtEnd = position > 0 && position + itemsInView > pageCount - 0.01;
    const current = isAtEnd ? pageCount : Math.min(pageCount, Math.floor(position + 0.4) + 1);
    const goTo = (number: number) => this.viewport.scrollTo(number - 1);
    const zooms = ZOOMS.map((zoom): Option<number> => [zoom, `${zoom * 100}%`]);
    return html`<div class="pager">
      ${iconButton({ label: msg('Previous page'), icon: ChevronLeft, disabled: current <= 1, run: () => goTo(Math.min(current - 1, Math.ceil(position))) })}
      <input
        aria-label=${msg('Go to page')}
        class="draft"
        inputmode="numeric"
        .value=${String(current)}
        @change=${fromControl(({ value }) => goTo(Number(value) || current))}
      />
      <span class="page-count"
        >${isComplete ? msg(str`of ${pageCount}`) : msg(str`of about ${pageCount}`)}</span
      >
      ${iconButton({ label: msg('Next page'), icon: ChevronRight, disabled: current >= pageCount, run: () => goTo(current + 1) })}
      ${dropDown(msg('Zoom'), { value: this.zoom, set: (zoom) => void this.zoomTo(zoom) }, [['fit', msg('Fit')], ...zooms])}${this.tools}
    </div>`;
  }

  private async zoomTo(zoom: number | 'fit'): Promise<void> {
    const { position } = this.viewport;
    this.zoom = zoom;
    await this.updateComplete;
    this.viewport.scrollTo(position);
  }

  private scale(): number {
    if (this.zoom !== 'fit') return this.zoom * PIXELS_A_POINT;
    const room = Math.max(200, this.viewport.width - 2 * GAP);
    return Math.min(LARGEST_FIT * PIXELS_A_POINT, room / (this.layout?.width ?? 1));
  }

  private numbersInView(): number[] {
    const { first, length } = this.viewport.visible(1);
    return range(length).map((offset) => first + offset + 1);
  }

  private async fetch({ layout, numbers }: Wanted): Promise<void> {
    const known = this.fetched?.layout === layout ? this.fetched.pages : [];
    const kept = known.filter(({ number }) => numbers.includes(number));
    const missing = numbers.filter((number) => !kept.some((page) => page.number === number));
    this.fetched = { layout, pages: [...kept, ...(await fetchPages(missing))] };
  }

  private readonly onClick = ({ target }: Event): void => {
    const part =
      target instanceof Element ? target.closest('[data-part]')?.getAttribute('data-part') : undefined;
    if (part) this.onSelect?.(part);
  };
}
