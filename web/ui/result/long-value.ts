import { html, type TemplateResult } from 'lit';
import { largeWords as words } from '../../words/large.js';
import '../common/copy.js';

export function fullValue(text: string): TemplateResult {
  return html`<div class="full-value code" tabindex="0" role="group" aria-label=${words.fullValue}>${text}</div>
    <pivotwise-copy .label=${words.copyValue} .text=${() => text}></pivotwise-copy>`;
}
