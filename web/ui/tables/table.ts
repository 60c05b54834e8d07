import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Shown } from '../../formula/shown.js';
import type { Position, Working } from '../../records/calculation.js';
import { workingWords as words } from '../../words/working.js';
import { moved, placeOf, samePlace } from '../common/arrows.js';
import { afterPaint, Component, define } from '../common/component.js';
import { dictionaryMarkup, pivotName } from './table-markup.js';

/** How a person showed interest in a cell. */
export type Attention = 'point' | 'focus' | 'choose' | 'pivot' | 'leave';

export interface CellEvent {
  attention: Attention;
  at: Position;
  byKeyboard: boolean;
}

const longPressMilliseconds = 450;

/** A labelled table with one tab stop. It reports attention to its cells as "cell" events. */
export class DictionaryTable extends Component {
  static override properties = {
    table: { attribute: false },
    name: { attribute: false },
    pivot: { attribute: false },
    reasons: { attribute: false },
    entry: { attribute: false },
    inspected: { attribute: false },
    sources: { attribute: false },
    tapExplains: { attribute: false },
    current: { state: true },
  };

  declare table: Shown;
  declare name: string;
  /** The pivot that was taken in this table. */
  declare pivot?: Position;
  /** Given while a pivot is to be chosen: '' marks a legal one. */
  declare reasons?: Working['reasons'];
  /** The tab stop, until another cell has had the focus. */
  declare entry?: Position;
  declare inspected?: Position;
  declare sources?: Position[];
  declare tapExplains?: boolean;
  declare canWait?: boolean;
  declare private current?: Position;

  #touch: { since: number } | undefined;
  #pointed: Position | undefined;
  #pressTimer: ReturnType<typeof setTimeout> | undefined;

  get #size(): Position {
    return [this.table.rows.length, this.table.columns.length];
  }

  get #stop(): Position {
    const [i, j] = this.current ?? this.entry ?? this.pivot ?? [1, 1];
    return [Math.min(i, this.#size[0]), Math.min(j, this.#size[1])];
  }

  focusCell(at: Position = this.#stop, options?: FocusOptions): void {
    const cell = this.find(`[data-at="${at}"]`);
    (cell?.querySelector('button') ?? cell)?.focus(options);
  }

  /** A table that can wait is drawn after the next paint, one such table to a frame. */
  protected override async scheduleUpdate(): Promise<void> {
    if (this.canWait && !this.hasUpdated) await afterPaint();
    super.scheduleUpdate();
  }

  #report(attention: Attention, at: Position | undefined, byKeyboard = false): void {
    if (at)
      this.dispatchEvent(
        new CustomEvent<CellEvent>('cell', { detail: { attention, at, byKeyboard } }),
      );
  }

  #isLegal([i, j]: Position): boolean {
    return this.reasons?.[i - 1]?.[j - 1] === '';
  }

  #onPointerDown(event: PointerEvent): void {
    this.#touch = event.pointerType === 'mouse' ? undefined : { since: event.timeStamp };
    const at = placeOf(event);
    if (this.#touch)
      this.#pressTimer = setTimeout(() => this.#report('focus', at), longPressMilliseconds);
  }

  #onPointerMove(event: PointerEvent): void {
    const at = placeOf(event);
    if (event.pointerType === 'touch' || !at || samePlace(at, this.#pointed)) return;
    this.#pointed = at;
    this.#report('point', at);
  }

  #onPointerLeave(): void {
    clearTimeout(this.#pressTimer);
    this.#report('leave', this.#pointed);
    this.#pointed = undefined;
  }

  #onClick(event: MouseEvent): void {
    const at = placeOf(event);
    const byKeyboard = event.detail === 0;
    const touch = byKeyboard ? undefined : this.#touch;
    const onlyAsks =
      touch && (this.tapExplains || event.timeStamp - touch.since >= longPressMilliseconds);
    if (!at) return;
    const attention = !this.#isLegal(at) ? 'choose' : onlyAsks ? 'focus' : 'pivot';
    // The button is about to go. Removing it with the focus on it would cost a layout of the page.
    if (attention === 'pivot') this.find(`[data-at="${at}"]`)?.focus({ preventScroll: true });
    this.#report(attention, at, byKeyboard);
  }

  #onKey(event: KeyboardEvent): void {
    const at = placeOf(event);
    if (!at) return;
    const target = moved(event, at, this.#size);
    const chooses = (event.key === 'Enter' || event.key === ' ') && !this.#isLegal(at);
    if (target) this.focusCell(target);
    if (chooses) this.#report('choose', at, true);
    if (target || chooses) event.preventDefault();
  }

  #onFocus(event: FocusEvent): void {
    const at = placeOf(event);
    if (!samePlace(at, this.#stop)) this.current = at;
    this.#report('focus', at);
  }

  /** Brings one cell's marks, button and tab stop up to date, without typesetting it again. */
  #mark(cell: HTMLElement, at: Position, isStop: boolean): void {
    const [legal, isPivot] = [this.#isLegal(at), samePlace(at, this.pivot)];
    const marks = [
      legal && 'legal',
      isPivot && 'pivot',
      isStop && 'stop',
      at[0] === this.pivot?.[0] && 'pivot-row',
      at[1] === this.pivot?.[1] && 'pivot-column',
      samePlace(at, this.inspected) && 'inspected',
      this.sources?.some((source) => samePlace(at, source)) && 'source',
    ]
      .filter(Boolean)
      .join(' ');
    if (marks === cell.className) return;
    cell.className = marks;

    let extra = cell.querySelector<HTMLElement>('button, .unseen');
    const wanted = legal ? 'button' : isPivot ? 'span' : undefined;
    if (extra?.localName !== wanted) {
      extra?.remove();
      extra = wanted ? document.createElement(wanted) : null;
      if (extra && legal)
        Object.assign(extra, { type: 'button' }).setAttribute(
          'aria-label',
          pivotName(this.table, at),
        );
      else if (extra) Object.assign(extra, { className: 'unseen', textContent: words.isPivot });
      if (extra) cell.firstElementChild?.append(extra);
    }
    cell.tabIndex = isStop && !legal ? 0 : -1;
    if (extra && legal) extra.tabIndex = isStop ? 0 : -1;
  }

  override updated(): void {
    const [stop, [, width]] = [this.#stop, this.#size];
    this.querySelectorAll<HTMLElement>('tbody td').forEach((cell, k) => {
      const at: Position = [Math.floor(k / width) + 1, (k % width) + 1];
      this.#mark(cell, at, samePlace(at, stop));
    });
  }

  override render(): TemplateResult {
    return html`<div class="scroller">
      <table class="dictionary ${this.table.columns.at(-1) === 'b' ? 'system' : ''}" aria-label=${this.name}
        @click=${this.#onClick} @keydown=${this.#onKey} @focusin=${this.#onFocus}
        @pointerdown=${this.#onPointerDown} @pointerup=${() => clearTimeout(this.#pressTimer)}
        @pointermove=${this.#onPointerMove} @pointerleave=${this.#onPointerLeave}
        @contextmenu=${(event: Event) => this.#touch && event.preventDefault()}>
        ${guard([this.table], () => unsafeHTML(dictionaryMarkup(this.table)))}
      </table>
    </div>`;
  }
}

define('pivotwise-table', DictionaryTable);
