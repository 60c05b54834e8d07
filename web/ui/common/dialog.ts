import { html, nothing, type TemplateResult } from 'lit';
import { exportWords as words } from '../../words/export.js';
import { Component, define } from './component.js';
import { button } from './controls.js';

/** A button that opens a modal dialog. */
export class Dialog extends Component {
  static override properties = {
    label: { attribute: false },
    heading: { attribute: false },
    content: { attribute: false },
    open: { state: true },
  };

  declare label: string;
  declare heading?: string;
  declare content: (close: () => void) => TemplateResult;
  private open = false;

  readonly #close = (): void => this.find<HTMLDialogElement>('dialog')?.close();

  async #show(): Promise<void> {
    this.open = true;
    await this.updateComplete;
    this.find<HTMLDialogElement>('dialog')?.showModal();
  }

  override render(): TemplateResult {
    const heading = this.heading ?? this.label;
    const onClose = (): void => {
      this.open = false;
    };
    return html`${button(this.label, () => this.#show())}${
      this.open
        ? html`<dialog aria-label=${heading} @close=${onClose}>
            <div class="line"><h2>${heading}</h2>${button(words.close, this.#close)}</div>
            ${this.content(this.#close)}
          </dialog>`
        : nothing
    }`;
  }
}

define('pivotwise-dialog', Dialog);
