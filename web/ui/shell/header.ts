import { html, nothing, type TemplateResult } from 'lit';
import { type ExampleName, exampleGroups, withExample } from '../../state/examples.js';
import type { Session } from '../../state/session.js';
import { exportWords } from '../../words/export.js';
import { shellWords as words } from '../../words/shell.js';
import { button } from '../common/controls.js';
import '../common/dialog.js';
import '../common/dropdown.js';
import '../sharing/embed.js';
import '../sharing/export.js';
import '../sharing/share.js';
import '../teachers/panel.js';
import { isAssignment } from '../../state/assignment.js';
import { teacherWords } from '../../words/teacher.js';

function examplesMenu(session: Session, close: () => void): TemplateResult {
  const open = (name: ExampleName): void => {
    void session.change(withExample(session.problem, name));
    close();
  };
  const groups = Object.keys(exampleGroups) as (keyof typeof exampleGroups)[];
  return html`<div class="examples">${groups.map(
    (group) => html`<div role="group" aria-label=${words.exampleGroups[group]}>
      <p class="caption" aria-hidden="true">${words.exampleGroups[group]}</p>
      ${exampleGroups[group].map((name) => button(words.exampleNames[name], () => open(name), { style: 'item' }))}
    </div>`,
  )}</div>`;
}

function actions(session: Session, page: string): TemplateResult {
  const { compact, locked } = session.problem;
  const isOpen = !compact && !locked;
  // An export of an assignment would hold the table that the student is asked for.
  const canExport = !compact && !isAssignment(session.problem);
  return html`<div class="buttons">
    ${isOpen ? html`<pivotwise-dialog .label=${teacherWords.open} .content=${() => html`<pivotwise-teachers .session=${session} .page=${page}></pivotwise-teachers>`}></pivotwise-dialog>` : nothing}
    ${isOpen ? html`<pivotwise-dropdown .label=${words.examples} .content=${(close: () => void) => examplesMenu(session, close)}></pivotwise-dropdown>` : nothing}
    ${canExport ? html`<pivotwise-dialog .label=${exportWords.export} .content=${() => html`<pivotwise-export .view=${session.view}></pivotwise-export>`}></pivotwise-dialog>` : nothing}
    ${compact ? nothing : html`<pivotwise-dialog .label=${exportWords.embed} .heading=${exportWords.embedTitle} .content=${() => html`<pivotwise-embed .problem=${session.shareable} .page=${page}></pivotwise-embed>`}></pivotwise-dialog>`}
    <pivotwise-dropdown ?primary=${!compact} .label=${words.share} .content=${() => html`<pivotwise-share .session=${session} .page=${page}></pivotwise-share>`}></pivotwise-dropdown>
  </div>`;
}

/**
 * `page` is the address that links start with; a page inside a package has none. Only the page
 * itself has a main heading.
 */
export function header(
  session: Session,
  page: string | undefined,
  isPage: boolean,
): TemplateResult {
  return html`<div class="top" part="header" role=${isPage ? 'banner' : nothing}>
    <div class="brand">
      ${isPage ? html`<h1>${words.name}</h1>` : html`<strong>${words.name}</strong>`}
      ${session.problem.compact ? nothing : html`<p>${words.tagline}</p>`}
    </div>
    ${page === undefined ? nothing : actions(session, page)}
  </div>`;
}
