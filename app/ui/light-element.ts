import { LitElement } from 'lit';

/** An element without a shadow root, so that the app's one style sheet and its labels reach inside. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
