import page from '../../index.html?raw';

/** The function that the whole bundle is wrapped in: see scripts/lib/bundle.mjs. */
declare const pivotwiseScript: () => void;

/** The text of index.html, made from the running script, so that it needs no request. */
export function builtPage(): string {
  return page.replace('<script></script>', () => `<script>(${pivotwiseScript})();</script>`);
}
