import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { toFault } from '../../engine/error.js';
import { matrixA, systemOfA } from '../../formula/explanations.js';
import { definitionOf } from '../../operations/list.js';
import type { Fault, Position } from '../../records/calculation.js';
import { exampleOf } from '../../state/examples.js';
import { textOf } from '../../state/files.js';
import { asText, sizeOf } from '../../state/grid.js';
import { pasteIntoCell } from '../../state/paste.js';
import type { Cells, Problem } from '../../state/problem.js';
import type { Session } from '../../state/session.js';
import { editorWords as words } from '../../words/editor.js';
import { sentence } from '../../words/messages.js';
import { practiceWords } from '../../words/practice.js';
import { shellWords } from '../../words/shell.js';
import { movedFromInput, placeOf, samePlace } from '../common/arrows.js';
import { Component, define } from '../common/component.js';
import { button } from '../common/controls.js';
import { math } from '../common/math.js';
import { orderControl, systemControls } from './size.js';

const mostFaultsListed = 3;
/** A text box with more characters than this holds up the page. */
const longestEditable = 300_000;

/** The matrix, as a grid or as text. */
export class Editor extends Component {
  static override properties = {
    session: { attribute: false, hasChanged: (): boolean => true },
    wantsText: { state: true },
    current: { state: true },
    fileFault: { state: true },
  };

  declare session: Session;
  private wantsText = false;
  private current: Position = [1, 1];
  /** Why a file was not opened. It is shown until the problem changes. */
  declare private fileFault?: { message: string; problem: Problem };
  /** What the grid last showed. It stays while the engine reads new text. */
  #cells: Cells | undefined;

  get #faults(): Fault[] {
    return (this.session.view?.faults ?? []).filter(
      ({ code }) => code !== 'cancelled' && code !== 'no-webassembly',
    );
  }

  override willUpdate(): void {
    const { cells, problem, view } = this.session;
    if (typeof problem.matrix !== 'string') this.#cells = cells;
    else if (view?.problem.matrix === problem.matrix)
      this.#cells = this.#faults.length > 0 ? undefined : cells;
  }

  async openFile(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const text = await textOf(file);
      this.wantsText = false;
      await this.session.setMatrix(text);
    } catch (error) {
      this.fileFault = {
        message: words.fileFault(file.name, sentence(toFault(error).message)),
        problem: this.session.problem,
      };
    }
  }

  #onFile(event: Event): void {
    const input = event.target as HTMLInputElement;
    void this.openFile(input.files?.[0]);
    input.value = '';
  }

  #onKey(event: KeyboardEvent, size: Position): void {
    const at = placeOf(event);
    const target = at && movedFromInput(event, at, size);
    if (!target) return;
    event.preventDefault();
    this.find(`[data-at="${target}"]`)?.focus();
  }

  async #onPaste(event: ClipboardEvent): Promise<void> {
    const at = placeOf(event);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!at || this.session.problem.locked || /^[^\s,;&@|[{]*$/.test(text)) return;
    event.preventDefault();
    await pasteIntoCell(this.session, at, text);
    await this.updateComplete;
    // The cell is gone if the matrix shrank, or if the paste was refused and is in the text box.
    if (!(event.target as Element).isConnected) this.find('textarea, input[tabindex="0"]')?.focus();
  }

  #input(text: string, at: Position, stop: Position): TemplateResult {
    const fault = this.#faults.findIndex(
      ({ row = 0, column = 0, code }) => !code.startsWith('pivot') && samePlace(at, [row, column]),
    );
    const onFocus = (event: FocusEvent): void => {
      this.current = at;
      (event.target as HTMLInputElement).select();
    };
    // A phone's numeric keyboards lack the minus sign or the slash, so this asks for the full one.
    return html`<input type="text" inputmode="text" enterkeyhint="next" autocomplete="off" autocapitalize="off"
      autocorrect="off" spellcheck="false" data-at=${String(at)}
      tabindex=${samePlace(at, stop) ? 0 : -1} ?readonly=${this.session.problem.locked} aria-label=${words.cell(at)} aria-invalid=${fault >= 0}
      aria-describedby=${fault >= 0 ? 'faults' : nothing} title=${this.#faults[fault] ? sentence(this.#faults[fault].message) : nothing} .value=${live(text)}
      @focus=${onFocus} @input=${(event: Event) => this.session.setCell(at, (event.target as HTMLInputElement).value)}>`;
  }

  #grid(cells: Cells): TemplateResult {
    const size = sizeOf(cells);
    const stop: Position = [Math.min(this.current[0], size[0]), Math.min(this.current[1], size[1])];
    // Tab walks through the cells as in a spreadsheet while they are few.
    const tabbable = (at: Position): Position => (size[0] <= 6 ? at : stop);
    return html`<div class="bracketed"><div class="scroller">
      <div class="grid ${definitionOf(this.session.problem).hasB ? 'system' : ''}" role="group" aria-label=${words.grid} @keydown=${(event: KeyboardEvent) => this.#onKey(event, size)} @paste=${this.#onPaste}>
        ${cells.map((row, i) => html`<div>${row.map((text, j) => html`<div data-text=${text.slice(0, 16)}>${this.#input(text, [i + 1, j + 1], tabbable([i + 1, j + 1]))}</div>`)}</div>`)}
      </div>
    </div></div>`;
  }

  #textBox(): TemplateResult {
    const { matrix, locked } = this.session.problem;
    const onInput = (event: Event): void => {
      this.wantsText = true;
      void this.session.setMatrix((event.target as HTMLTextAreaElement).value, 'text');
    };
    const text = typeof matrix === 'string' ? matrix : asText(matrix);
    const isLong = text.length > longestEditable;
    const onPaste = (event: ClipboardEvent): void => {
      const pasted = event.clipboardData?.getData('text/plain') ?? '';
      if (locked || (!isLong && pasted.length <= longestEditable)) return;
      event.preventDefault();
      void this.session.setMatrix(pasted);
    };
    return html`<textarea class="code" rows="7" ?readonly=${isLong || locked} @paste=${onPaste} wrap="off" autocapitalize="off" autocorrect="off" spellcheck="false"
      aria-label=${words.text} aria-invalid=${this.#faults.length > 0} aria-describedby="faults"
      .value=${live(isLong ? text.slice(0, longestEditable / 100) : text)} @input=${onInput}></textarea>
      ${isLong ? html`<p class="hint">${words.longText(text.length)}</p>` : nothing}`;
  }

  #messages(): TemplateResult {
    const { view, problem } = this.session;
    const isCurrent = ({ row = 0, column = 0 }: Fault): number =>
      Number(samePlace(this.current, [row, column]));
    const faults = this.#faults.toSorted((a, b) => isCurrent(b) - isCurrent(a));
    const example = exampleOf(problem);
    const notes = [
      ...(view?.notes ?? []).map(sentence),
      example && shellWords.exampleNotes[example],
    ].filter(Boolean);
    return html`<div id="faults" class="messages" role="alert">
        ${this.fileFault?.problem === problem ? html`<p class="fault">${this.fileFault.message}</p>` : nothing}
        ${faults.slice(0, mostFaultsListed).map(({ message }) => html`<p class="fault">${sentence(message)}</p>`)}
        ${faults.length > mostFaultsListed ? html`<p class="hint">${words.moreFaults(faults.length - mostFaultsListed)}</p>` : nothing}
      </div>
      <div class="messages" role="status">${notes.map((note) => html`<p class="note">${note}</p>`)}</div>`;
  }

  #switchForm(showsText: boolean): void {
    const { cells, problem } = this.session;
    this.wantsText = !showsText;
    if (showsText && cells && typeof problem.matrix === 'string' && this.#faults.length > 0)
      void this.session.setMatrix(cells);
  }

  override render(): TemplateResult {
    const cells = this.wantsText ? undefined : this.#cells;
    const { locked } = this.session.problem;
    const isSystem = definitionOf(this.session.problem).hasB;
    return html`<div class="line">
        <h2>${isSystem ? words.system : words.matrix} ${math(isSystem ? systemOfA : matrixA)}</h2>
        ${locked || isSystem ? nothing : orderControl(this.session)}
      </div>
      ${locked || !isSystem ? nothing : systemControls(this.session)}
      ${cells ? guard([cells, locked, isSystem, this.current, JSON.stringify(this.#faults)], () => this.#grid(cells)) : this.#textBox()}
      ${this.#messages()}
      ${
        locked
          ? nothing
          : html`<p class="hint">${isSystem ? words.systemHint : ''} ${words.hint}</p>
      <div class="buttons">
        ${button(cells ? words.asText : words.asGrid, () => this.#switchForm(!cells), { available: this.session.cells !== undefined })}
        ${button(words.openFile, () => this.find('input[type="file"]')?.click())}
        ${button(practiceWords.random, () => this.session.deal())}
        <input type="file" hidden @change=${this.#onFile}>
      </div>`
      }`;
  }
}

define('pivotwise-editor', Editor);
