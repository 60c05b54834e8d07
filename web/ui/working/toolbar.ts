import { html, nothing, type TemplateResult } from 'lit';
import { definitionOf } from '../../operations/list.js';
import type { Session } from '../../state/session.js';
import { shellWords as words } from '../../words/shell.js';
import { button } from '../common/controls.js';

export interface ToolbarActions {
  next(): void;
  finish(): void;
}

export function toolbar(session: Session, actions: ToolbarActions): TemplateResult {
  const working = session.view?.working;
  const taken = session.pivots.length;
  const [rows, columns] = session.view?.size ?? [0, 0];
  const canPivot = working?.suggestion !== undefined && !session.view?.practice?.open;
  const { manual, mode } = session.problem;
  return html`<div class="toolbar" part="toolbar" role="group" aria-label=${words.steps}>
    <span class="progress">${working ? words.progress(taken, Math.min(rows, columns - Number(definitionOf(session.view?.problem ?? session.problem).hasB))) : ''}</span>
    ${button(words.undo, () => session.undo(), { available: session.canUndo })}
    ${button(words.redo, () => session.redo(), { available: session.canRedo })}
    ${button(words.restart, () => session.keepPivots(0), { available: taken > 0 })}
    ${manual ? nothing : button(words.next, actions.next, { available: canPivot })}
    ${manual || mode === 'practise' ? nothing : button(words.finish, actions.finish, { available: canPivot, style: 'primary' })}
  </div>`;
}
