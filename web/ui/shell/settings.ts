import { html, nothing, type TemplateResult } from 'lit';
import { operationNames } from '../../operations/list.js';
import type { Session } from '../../state/session.js';
import { practiceWords } from '../../words/practice.js';
import { shellWords as words } from '../../words/shell.js';
import { checkbox, segmented, select } from '../common/controls.js';
import '../editor/numbers.js';

export function operationSwitch(session: Session): TemplateResult {
  return segmented(words.operation, operationNames, session.problem.operation, (operation) =>
    session.setOperation(operation),
  );
}

export function settings(session: Session): TemplateResult {
  const { rule, decimals, manual, numbers, mode, few } = session.problem;
  const hasDecimals = numbers === 'exact' && mode === 'calculate';
  return html`<section class="card settings" aria-label=${words.settings}>
    <pivotwise-numbers .session=${session}></pivotwise-numbers>
    ${
      manual || mode === 'check'
        ? nothing
        : html`${select(words.rule, words.rules, rule, (chosen) => session.change({ rule: chosen }))}
    <p class="hint">${words.ruleHint}</p>`
    }
    ${mode === 'practise' && !session.problem.locked ? checkbox(practiceWords.few, few, (checked) => session.change({ few: checked })) : nothing}
    ${hasDecimals ? checkbox(words.decimals, decimals, (checked) => session.change({ decimals: checked })) : nothing}
    ${decimals && hasDecimals ? html`<p class="hint">${words.decimalsHint}</p>` : nothing}
  </section>`;
}
