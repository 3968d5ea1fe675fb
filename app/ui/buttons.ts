import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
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
