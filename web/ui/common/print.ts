/** Prints an HTML document by itself, from a frame that runs no script. */
export function printMarkup(markup: string, beside: Element): void {
  beside.querySelector('iframe.unseen')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'unseen',
    tabIndex: -1,
    ariaHidden: 'true',
  });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.srcdoc = markup;
  frame.addEventListener('load', () => frame.contentWindow?.print());
  beside.append(frame);
}
