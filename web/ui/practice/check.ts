// Check my work: the student's tables as text, and then each of them marked.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { everySlot, markAt } from '../../engine/stages.js';
import { label, row } from '../../formula/formula.js';
import { toPlain } from '../../formula/plain.js';
import { definitionOf } from '../../operations/list.js';
import type { Position } from '../../records/calculation.js';
import { pivotsOf } from '../../records/pivots.js';
import type { MarkedTable, Marking } from '../../records/practice.js';
import type { Slot } from '../../records/work.js';
import { printedWorking } from '../../state/examples.js';
import type { Session, View } from '../../state/session.js';
import { contentAt, hintsFor } from '../../typeset/hints.js';
import { sentence } from '../../words/messages.js';
import { practiceWords as words } from '../../words/practice.js';
import { button, select } from '../common/controls.js';
import { lines, math, say } from '../common/math.js';
import { sheet } from '../tables/sheet.js';
import { frameOf } from '../tables/table-markup.js';

const mostExplained = 3;

/** Names the pivot of the table at `k`, which is counted from 0. */
function pivotChoice(
  session: Session,
  { tables }: Marking,
  k: number,
  choices: Position[],
): TemplateResult {
  const taken = tables[k]?.expected.pivot?.original;
  const names = Object.fromEntries([
    ...(taken ? [] : [['', words.choosePivot]]),
    ...[...choices, ...(taken ? [taken] : [])].map((at) => [String(at), words.pivotName(at)]),
  ]);
  return select(words.pivotOf(k + 1), names, String(taken ?? ''), (chosen) =>
    session.change({
      pivots: [
        ...pivotsOf({ tables: tables.slice(0, k).map(({ expected }) => expected) }),
        ...choices.filter((at) => String(at) === chosen),
      ],
    }),
  );
}

function markedBox(table: MarkedTable, slot: Slot): TemplateResult {
  const { verdict, written } = markAt(table, slot);
  if (verdict === 'blank' || verdict === 'right')
    return html`<span class="entry ${verdict}">${math(contentAt(verdict === 'right' ? (table.truth ?? table.expected) : table.expected, slot))}</span>`;
  return html`<span class="entry marked ${verdict}">${verdict === 'follows' ? math(contentAt(table.expected, slot)) : written.replaceAll('-', '−')}
    <span class="unseen">${words.verdicts[verdict]}</span>
    ${table.truth ? html`<span class="truth">${math(contentAt(table.truth, slot))}</span>` : nothing}</span>`;
}

function explanation(table: MarkedTable, slot: Slot, view: View): TemplateResult {
  const { written, slips, message } = markAt(table, slot);
  const hints = hintsFor(table, slot, view.problem);
  const truth = table.truth && contentAt(table.truth, slot);
  const differs = truth && toPlain(truth) !== toPlain(contentAt(table.expected, slot));
  return html`<div class="finding">
    <p>${say(words.wrote(words.place(table.expected, slot), written.replaceAll('-', '−')))} ${message ? sentence(message) : words.diagnosis(slips)}</p>
    ${lines([hints.value, ...(differs ? [words.fromOwn(truth)] : [])])}
  </div>`;
}

function tableCard(
  session: Session,
  view: View,
  marking: Marking,
  table: MarkedTable,
  k: number,
): TemplateResult {
  const title = words.tableTitle(k + 1, table.stage);
  const faulty = everySlot(table.expected).filter((slot) =>
    ['wrong', 'unreadable'].includes(markAt(table, slot).verdict),
  );
  return html`<li class="card checked" part="step">
    <div class="line"><h3>${title}</h3>${table.stage === 'pivot' ? pivotChoice(session, marking, k, table.choices) : nothing}</div>
    <div class="pair">
      <div tabindex="0" role="group" aria-label=${title}>
        ${table.rows.length > 0 ? sheet(table.expected, frameOf(definitionOf(view.problem)), title, (slot) => markedBox(table, slot)) : nothing}
        ${table.d.verdict === 'blank' ? nothing : html`<p class="running">${math(row(label('d'), '='))}${markedBox(table, [0, 0])}</p>`}
      </div>
      <div class="notes">
        ${faulty.slice(0, mostExplained).map((slot) => explanation(table, slot, view))}
        ${faulty.length > mostExplained ? html`<p class="hint">${words.moreWrong(faulty.length - mostExplained)}</p>` : nothing}
        ${faulty.length === 0 ? html`<p class="fine">${words.noSlip}</p>` : nothing}
        ${table.truth ? nothing : html`<p class="caution">${words.noTruth}</p>`}
      </div>
    </div>
  </li>`;
}

function findings(session: Session, view: View, marking: Marking): TemplateResult {
  const { tables, firstWrong, wrong, refused, complete, choices, notes } = marking;
  const [faulty, last] = [firstWrong && tables[firstWrong.table - 1], tables.at(-1)];
  const someFollow = tables.some(({ cells, d }) =>
    [...cells.flat(), d].some((mark) => mark.verdict === 'follows'),
  );
  const awaitsOrder =
    definitionOf(view.problem).endsInLabelOrder &&
    last?.expected.rows.every((name) => name[0] === 'x');
  return html`${
    firstWrong && faulty
      ? html`<p class="verdict"><strong>${say(words.firstWrong(firstWrong.table, words.place(faulty.expected, [firstWrong.row ?? 0, firstWrong.column ?? 0])))}</strong> ${words.wrongCount(wrong)}</p>`
      : last
        ? html`<p class="verdict fine"><strong>${words.allRight(tables.length)}</strong></p>`
        : nothing
  }
    ${last && !refused ? html`<p>${complete ? words.complete : awaitsOrder ? words.notReordered : words.incomplete}</p>` : nothing}
    ${someFollow ? html`<p class="hint">${words.followsHint}</p>` : nothing}
    ${refused ? html`<p class="fault">${sentence(refused.message)}</p>` : nothing}
    ${choices.length > 0 ? pivotChoice(session, marking, tables.length, choices) : nothing}
    ${notes.map((note) => html`<p class="note">${sentence(note)}</p>`)}`;
}

export function checkView(session: Session): TemplateResult {
  const { view, problem } = session;
  const marking = view?.marking;
  const onInput = (event: Event): unknown =>
    session.change({ tables: (event.target as HTMLTextAreaElement).value, pivots: [] }, 'tables');
  return html`<div class="card stack">
      <h2>${words.checkTitle}</h2>
      <p class="hint">${words.checkHint}</p>
      <textarea class="code" rows="8" wrap="off" autocapitalize="off" autocorrect="off" spellcheck="false" aria-label=${words.checkTitle}
        placeholder=${words.checkPlaceholder} .value=${live(problem.tables)} @input=${onInput}></textarea>
      ${problem.tables || problem.locked ? nothing : html`<div>${button(words.checkExample, () => session.change(printedWorking))}</div>`}
      <div class="messages" role="status" aria-label=${words.findings}>${view && marking ? findings(session, view, marking) : nothing}</div>
    </div>
    ${guard([view], () =>
      view && marking?.tables.length
        ? html`<ol class="steps">${marking.tables.map((table, k) => tableCard(session, view, marking, table, k))}</ol>`
        : nothing,
    )}`;
}
