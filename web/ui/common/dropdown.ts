import { html, nothing, type TemplateResult } from 'lit';
import { Component, define } from './component.js';

/** A menu's button, which opens a panel below it. Escape, or going elsewhere, closes the panel. */
export class Dropdown extends Component {
  static override properties = {
    label: { attribute: false },
    content: { attribute: false },
    open: { state: true },
  };

  declare label: string;
  /** Draws the panel. An item that has done its work calls `close`. */
  declare content: (close: () => void) => TemplateResult;
  private open = false;

  readonly #onOutside = (event: Event): void => {
    if (!event.composedPath().includes(this)) this.open = false;
  };

  readonly #close = (): void => {
    this.open = false;
    this.find('button')?.focus({ preventScroll: true });
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.ownerDocument.addEventListener('pointerdown', this.#onOutside);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener('pointerdown', this.#onOutside);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.open) this.#close();
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction || !this.open || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    const items = [...this.querySelectorAll('button')];
    items.at((items.indexOf(event.target) + direction) % items.length)?.focus();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && !this.contains(relatedTarget)) this.open = false;
  }

  override render(): TemplateResult {
    const toggle = (): void => {
      this.open = !this.open;
    };
    return html`<div class="dropdown" @keydown=${this.#onKey} @focusout=${this.#onFocusOut}>
      <button type="button" class="button square bars" aria-label=${this.label} aria-expanded=${this.open} @click=${toggle}></button>
      ${this.open ? html`<div class="panel">${this.content(this.#close)}</div>` : nothing}
    </div>`;
  }
}

define('pivotwise-dropdown', Dropdown);
