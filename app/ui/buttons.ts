import { html, nothing, type TemplateResult } from 'lit';
import { ChevronDown, Ellipsis, type IconNode } from 'lucide';
import { icon } from './icon.ts';

export interface Action {
  label: string;
  run: () => unknown;
  icon?: IconNode;
  disabled?: boolean;
}

export function button(action: Action, look: '' | 'primary' | 'quiet' | 'link' = ''): TemplateResult {
  return html`<button
    type="button"
    class="button ${look}"
    ?disabled=${action.disabled}
    @click=${() => action.run()}
  >
    ${action.icon ? icon(action.icon) : nothing}<span>${action.label}</span>
  </button>`;
}

export function iconButton({
  label,
  run,
  disabled,
  icon: shape,
}: Action & { icon: IconNode }): TemplateResult {
  return html`<button
    type="button"
    class="button quiet square"
    title=${label}
    aria-label=${label}
    ?disabled=${disabled}
    @click=${() => run()}
  >
    ${icon(shape)}
  </button>`;
}

const MARGIN = 8;

/** Puts an opened menu under its button, or as near as the window allows. */
function placeMenu({ currentTarget: list }: Event): void {
  if (!(list instanceof HTMLElement)) return;
  const isOpen = list.matches(':popover-open');
  list.classList.toggle('placed', isOpen);
  const anchor = list.previousElementSibling?.getBoundingClientRect();
  if (!isOpen || !anchor) return;
  list.style.left = `${Math.max(MARGIN, Math.min(anchor.left, innerWidth - list.offsetWidth - MARGIN))}px`;
  list.style.top = `${Math.max(MARGIN, Math.min(anchor.bottom + 4, innerHeight - list.offsetHeight - MARGIN))}px`;
}

function closeMenu({ currentTarget: list }: Event): void {
  if (list instanceof HTMLElement) list.hidePopover();
}

function menuList(id: string, actions: readonly Action[]): TemplateResult {
  return html`<div id=${id} class="menu" popover @toggle=${placeMenu} @click=${closeMenu}>
    ${actions.map((action) => button(action, 'quiet'))}
  </div>`;
}

export function menu(
  id: string,
  head: Pick<Action, 'label' | 'icon'>,
  actions: readonly Action[],
): TemplateResult {
  return html`<button type="button" class="button" popovertarget=${id}>
      ${head.icon ? icon(head.icon) : nothing}<span>${head.label}</span>${icon(ChevronDown)}
    </button>
    ${menuList(id, actions)}`;
}

export function moreMenu(id: string, label: string, actions: readonly Action[]): TemplateResult {
  return html`<button
      type="button"
      class="button quiet square"
      popovertarget=${id}
      aria-label=${label}
      title=${label}
    >
      ${icon(Ellipsis)}
    </button>
    ${menuList(id, actions)}`;
}
