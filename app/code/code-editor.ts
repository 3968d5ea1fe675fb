import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { FieldInfo } from '../../workers/protocol.ts';
import { adder, type Option, type TextBinding } from '../ui/controls.ts';
import { LightElement } from '../ui/light-element.ts';
import './code.css';
import type { Language } from './language.ts';
import type { Editor } from './monaco.ts';

/** Monaco, loaded when the first of these is shown. */
@customElement('code-editor')
export class CodeEditor extends LightElement {
  @property({ attribute: false }) label = '';
  @property({ attribute: false }) language: Language = 'template';
  @property({ attribute: false }) text?: TextBinding;
  @property({ attribute: false }) fields: readonly FieldInfo[] = [];
  @property({ attribute: false }) insertions: readonly Option<string>[] = [];
  @state() private editor?: Editor;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.editor?.dispose();
  }

  protected override firstUpdated(): void {
    void this.load();
  }

  protected override updated(): void {
    this.editor?.show(this.text?.value ?? '');
  }

  protected override render(): TemplateResult {
    return html`<div class="code ${this.language}"></div>
      ${this.editor ? nothing : html`<p class="hint loading">${msg('Loading the editor…')}</p>`}
      ${adder(msg('Insert…'), this.insertions, (text) => this.editor?.insert(text))}`;
  }

  private async load(): Promise<void> {
    const { createEditor } = await import('./monaco.ts').catch((cause: unknown) => {
      throw new Error(msg('The editor could not be loaded. Go online, and load this page again.'), { cause });
    });
    const container = this.querySelector<HTMLElement>('.code');
    if (!container || !this.isConnected) return;
    this.editor = createEditor(container, {
      label: this.label,
      language: this.language,
      value: this.text?.value ?? '',
      fields: () => this.fields,
      onType: (text) => this.text?.type(text),
    });
  }
}
