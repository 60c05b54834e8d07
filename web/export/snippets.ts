import { escapeMarkup } from '../formula/markup.js';
import { wordsOf } from '../operations/list.js';
import { attributesOf } from '../state/attributes.js';
import { writeLink } from '../state/link.js';
import type { Problem } from '../state/problem.js';

export type SnippetKind = 'iframe' | 'element' | 'link' | 'pretext';

export function elementMarkup(problem: Problem, extra = ''): string {
  const attributes = attributesOf(problem).map(([name, text]) =>
    text === '' ? ` ${name}` : ` ${name}="${escapeMarkup(text).replaceAll('\n', '&#10;')}"`,
  );
  return `<pivotwise-calculator${extra}${attributes.join('')}></pivotwise-calculator>`;
}

/** `page` is the address of index.html. Nothing if the snippet needs a link and none can hold the problem. */
export function snippet(kind: SnippetKind, problem: Problem, page: string): string | undefined {
  if (kind === 'element') {
    const script = page.split('?')[0]?.replace(/[^/]*$/, 'element.js') ?? '';
    return `<script src="${escapeMarkup(script)}"></script>\n${elementMarkup(problem)}`;
  }
  const fragment = writeLink(problem);
  if (!fragment) return undefined;
  const link = `${page}#${fragment}`;
  if (kind === 'link') return link;
  if (kind === 'pretext')
    return `<interactive xml:id="pivotwise-example" width="100%" aspect="2:3" iframe="${escapeMarkup(link)}"/>`;
  const title = escapeMarkup(problem.title || wordsOf(problem).title);
  return `<iframe src="${escapeMarkup(link)}" title="${title}" width="100%" height="700" style="border:0" allow="clipboard-write"></iframe>`;
}
