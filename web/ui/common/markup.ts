import { noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class Markup extends Directive {
  #text: string | undefined;

  render(text: string): DocumentFragment | typeof noChange {
    if (text === this.#text) return noChange;
    this.#text = text;
    const template = document.createElement('template');
    template.innerHTML = text;
    return template.content;
  }
}

/**
 * Puts markup, whose text is already escaped, into the page. Lit's `unsafeHTML` would search it for
 * bindings and then copy it, which takes longer than parsing it.
 */
export const markup = directive(Markup);
