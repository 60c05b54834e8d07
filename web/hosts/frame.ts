import type { Guest, Host } from './host.js';

/** Keeps the site around a frame told of the height that the page needs. */
export class Frame implements Host {
  readonly #element: HTMLElement;
  readonly #observer = new ResizeObserver(() => {
    const height = Math.ceil(this.#element.getBoundingClientRect().height);
    if (height > 0) window.parent.postMessage({ subject: 'lti.frameResize', height }, '*');
  });

  constructor({ element }: Guest) {
    this.#element = element;
  }

  connect(): void {
    this.#observer.observe(this.#element);
  }

  disconnect(): void {
    this.#observer.disconnect();
  }
}
