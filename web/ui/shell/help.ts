import { html, type TemplateResult } from 'lit';
import { helpWords as words } from '../../words/help.js';
import { say } from '../common/math.js';

function citation(doi: string, text: string): TemplateResult {
  return html`<a href="https://doi.org/${doi}" target="_blank" rel="noreferrer">${text}</a>`;
}

export function help(order: number): TemplateResult {
  return html`<details class="card help">
    <summary>${words.title}</summary>
    <div class="topics">${words.sections(order).map(([title, text]) => html`<div><h3>${title}</h3><p>${say(text)}</p></div>`)}</div>
    <p class="hint">
      ${words.source} ${citation('10.1371/journal.pone.0087219', words.paper)}.
      ${words.notice} ${citation('10.1371/journal.pone.0160281', words.concern)}. ${words.exact}
    </p>
  </details>`;
}
