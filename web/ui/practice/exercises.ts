// The controls that choose a mode and an exercise.
import { html, type TemplateResult } from 'lit';
import { seedFrom } from '../../state/exercise.js';
import { longest } from '../../state/problem.js';
import type { Session } from '../../state/session.js';
import { practiceWords as words } from '../../words/practice.js';
import { segmented, select } from '../common/controls.js';

export function modeSwitch(session: Session): TemplateResult {
  return html`<div class="modes">${segmented(words.mode, words.modes, session.problem.mode, (mode) => session.setMode(mode))}</div>`;
}

export function exerciseSettings(session: Session): TemplateResult {
  return html`<div class="card settings">
    ${select(words.level, words.levels, session.level, (level) => session.deal(level))}
  </div>`;
}

export function seedForm(begin: (seed: string) => unknown): TemplateResult {
  const submit = (event: Event): void => {
    const form = (event.target as Element).closest('.seed');
    const input = form?.querySelector('input');
    const seed = seedFrom(input?.value ?? '');
    if (seed) begin(seed);
    else input?.focus();
  };
  // Not a form, since a sandboxed frame may not submit one.
  return html`<div class="card stack seed">
    <label class="labelled">${words.studentNumber}<input type="text" class="field" autocomplete="off" maxlength=${longest.seed}
      @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && submit(event)}></label>
    <p class="hint">${words.studentHint}</p>
    <div><button type="button" class="button primary" @click=${submit}>${words.begin}</button></div>
  </div>`;
}
