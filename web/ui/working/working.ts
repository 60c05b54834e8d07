import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Task } from '../../engine/jobs.js';
import type { Practice } from '../../engine/practice.js';
import type { Card } from '../../formula/card.js';
import { equation, labelSet } from '../../formula/explanations.js';
import { widthOf } from '../../formula/shown.js';
import { definitionOf } from '../../operations/list.js';
import type { Position, Table, Working } from '../../records/calculation.js';
import { isRounding, modulusOf } from '../../records/numbers.js';
import { cardsOf } from '../../typeset/cards.js';
import { sentence } from '../../words/messages.js';
import { practiceWords } from '../../words/practice.js';
import { workingWords as words } from '../../words/working.js';
import { samePlace } from '../common/arrows.js';
import { Component, define, largestEagerOrder } from '../common/component.js';
import { button, checkbox } from '../common/controls.js';
import { lines, longMath, say } from '../common/math.js';
import '../tables/table.js';
import type { CellEvent, DictionaryTable } from '../tables/table.js';

export interface WorkingActions {
  /** `at` is the original row and column. */
  pivot(at: Position, byKeyboard: boolean): void;
  keepPivots(count: number, byKeyboard: boolean): void;
}

interface Interest {
  card: number;
  at: Position;
  /** The person tried to pivot here. */
  chosen?: boolean;
}

/** A table of up to this many characters across stands beside its explanation. */
const widestBesideStory = 48;

/** Every table of a working, each beside its explanation. */
export class WorkingView extends Component {
  static override properties = {
    working: { attribute: false },
    task: { attribute: false },
    actions: { attribute: false },
    practice: { attribute: false },
    isFixed: { attribute: false },
    pointed: { state: true },
    focused: { state: true },
    tapExplains: { state: true },
    openEquations: { state: true },
  };

  declare working: Working;
  /** It changes only together with `working`. */
  declare task: Task;
  declare actions: WorkingActions;
  /** Its open table, the one before it and all later ones are left out. */
  declare practice?: Practice;
  /** No pivot can be changed. */
  declare isFixed: boolean;
  declare private pointed?: Interest;
  declare private focused?: Interest;
  private tapExplains = false;
  private openEquations: ReadonlySet<number> = new Set();
  #cards: Card[] = [];

  get #last(): number {
    return this.working.tables.length - 1;
  }

  /** The card of the last table, once it is drawn. With `focus`, the focus goes there too. */
  async lastCard(focus: boolean): Promise<HTMLElement | undefined> {
    await this.updateComplete;
    // The focused cell's formula is drawn first, so that the page is laid out only once.
    const at = this.#suggested();
    if (focus && at) this.#onCell(this.#last, { attention: 'focus', at, byKeyboard: false });
    await this.updateComplete;
    const card = this.querySelectorAll<HTMLElement>('.step')[this.#last];
    const table = card?.querySelector<DictionaryTable>('pivotwise-table');
    await table?.updateComplete;
    if (focus && table) table.focusCell(at, { preventScroll: true });
    else if (focus) card?.querySelector('h3')?.focus({ preventScroll: true });
    return card;
  }

  override willUpdate(changed: PropertyValues): void {
    if (!changed.has('working')) return;
    // A card between two unchanged tables is unchanged, and is not drawn again.
    const old: readonly Table[] = changed.get('working')?.tables ?? [];
    const isKept = (k: number): boolean =>
      old[k] !== undefined && old[k] === this.working.tables[k];
    this.#cards = cardsOf(this.working, this.task).map((card, k) =>
      (isKept(k - 1) || k === 0) && isKept(k) && isKept(k + 1) ? (this.#cards[k] ?? card) : card,
    );
    this.pointed = undefined;
    this.focused = undefined;
  }

  #suggested(): Position | undefined {
    const [table, at] = [this.working.tables[this.#last], this.working.suggestion];
    return (
      table && at && [table.rows.indexOf(`y${at[0]}`) + 1, table.columns.indexOf(`x${at[1]}`) + 1]
    );
  }

  #onCell(card: number, { attention, at, byKeyboard }: CellEvent): void {
    if (attention === 'pivot') {
      const table = this.working.tables[card];
      const index = (text?: string): number => Number(text?.slice(1));
      this.actions.pivot(
        [index(table?.rows[at[0] - 1]), index(table?.columns[at[1] - 1])],
        byKeyboard,
      );
      return;
    }
    this.pointed = attention === 'point' ? { card, at } : undefined;
    const isNew = card !== this.focused?.card || !samePlace(at, this.focused.at);
    if (attention === 'choose' || (attention === 'focus' && isNew)) {
      this.focused = { card, at, chosen: attention === 'choose' };
    }
  }

  #objection(k: number, interest: Interest | undefined): string | undefined {
    const { focused } = this;
    if (
      !focused?.chosen ||
      focused.card !== k ||
      !samePlace(focused.at, interest?.at) ||
      k > this.#last
    )
      return undefined;
    if (k < this.#last)
      return samePlace(focused.at, this.#cards[k]?.pivot?.place) ? undefined : words.earlierTable;
    return sentence(this.working.reasons[focused.at[0] - 1]?.[focused.at[1] - 1] ?? '');
  }

  #inspector(card: Card, k: number, interest: Interest | undefined): TemplateResult {
    const origin = interest && card.origin(interest.at);
    const objection = this.#objection(k, interest);
    return html`<div class="inspector ${origin ? 'shown' : ''}" aria-live="polite">
      ${objection ? html`<p class="objection"><strong>${words.notAPivot}</strong> ${objection}</p>` : nothing}
      ${
        origin
          ? html`<p class="caption">${say(origin.caption)}</p>${longMath(origin.formula)}
            ${origin.rule ? html`<p class="caption">${origin.rule}</p>` : nothing}
            ${origin.exact ? html`<p class="exact">${longMath(origin.exact)}</p>` : nothing}`
          : nothing
      }
      ${!origin && k > 0 && k === this.#last ? html`<p class="caption" aria-hidden="true">${words.pointHint}</p>` : nothing}
    </div>`;
  }

  #equations(table: Table, k: number): TemplateResult {
    const open = this.openEquations.has(k);
    const onToggle = (event: Event): void => {
      const others = [...this.openEquations].filter((index) => index !== k);
      this.openEquations = new Set(
        (event.target as HTMLDetailsElement).open ? [...others, k] : others,
      );
    };
    return html`<p class="sets">
        <span title=${words.basis}>${longMath(labelSet('B', table.rows))}</span>
        <span title=${words.nonBasis}>${longMath(
          labelSet(
            'N',
            table.columns.filter((name) => name !== 'b'),
          ),
        )}</span>
      </p>
      <details class="equations" @toggle=${onToggle}>
        <summary>${words.equations}</summary>
        ${open ? table.rows.map((_, i) => html`<p>${longMath(equation(table, i))}</p>`) : nothing}
      </details>`;
  }

  #invitation(k: number): TemplateResult {
    const { numbers } = this.task;
    const first = isRounding(numbers) ? words.roundedInvitation : words.firstInvitation;
    if (this.practice) return html`<p class="invitation">${practiceWords.invitation}</p>`;
    const text = modulusOf(numbers)
      ? [words.modularInvitation]
      : k === 0
        ? [first]
        : definitionOf(this.task).words.invitation;
    return html`<p class="invitation">${say(text)}</p>`;
  }

  #touchSwitch(): TemplateResult {
    return html`<div class="touch-only">${checkbox(
      words.tapToExplain,
      this.tapExplains,
      (checked) => {
        this.tapExplains = checked;
      },
    )}</div>`;
  }

  #card(
    card: Card,
    k: number,
    interest: Interest | undefined,
    sources: Position[] | undefined,
  ): TemplateResult {
    const { working } = this;
    const choosing = k === this.#last && working.legalPivots.length > 0;
    const lazy = card.table.rows.length > largestEagerOrder && k !== this.#last;
    const change = (event: MouseEvent): void => this.actions.keepPivots(k, event.detail === 0);
    const wide = widthOf(card.table) > widestBesideStory;
    return html`<li class="card step ${choosing ? 'current' : ''} ${lazy ? 'lazy' : ''} ${wide ? 'wide' : ''}" part="step">
      <div class="lead">
        <h3 tabindex="-1">${card.title}${choosing ? ` · ${words.choose(k)}` : ''}</h3>
        ${choosing ? this.#invitation(k) : nothing}
      </div>
      ${
        card.table.rows.length === 0
          ? html`<p class="nothing-left">${words.nothingLeft}</p>`
          : html`<pivotwise-table .table=${card.table} .name=${card.name} .canWait=${lazy || (k > this.#last && card.table.rows.length > 4)} .pivot=${card.pivot?.place}
              .reasons=${choosing ? working.reasons : undefined} .entry=${choosing ? this.#suggested() : undefined}
              .inspected=${interest?.at} .sources=${sources} .tapExplains=${choosing && k > 0 && this.tapExplains}
              @cell=${(event: CustomEvent<CellEvent>) => this.#onCell(k, event.detail)}></pivotwise-table>`
      }
      <div class="story">
        ${guard([card], () => lines(card.lines))}
        ${guard([card], () => card.warnings?.map((line) => html`<p class="caution">${say(line)}</p>`))}
        ${card.table.rows.length > 0 ? this.#inspector(card, k, interest) : nothing}
        ${choosing && k > 0 ? this.#touchSwitch() : nothing}
        ${guard([card.dictionary, this.openEquations.has(k)], () => card.dictionary && this.#equations(card.dictionary, k))}
        ${card.pivot && !this.isFixed ? button(words.changePivot, change, { style: 'change' }) : nothing}
      </div>
    </li>`;
  }

  override render(): TemplateResult {
    const interest = this.pointed ?? this.focused;
    const sources = interest && this.#cards[interest.card]?.origin(interest.at).sources;
    const open = this.practice?.open;
    return html`<ol class="steps">${this.#cards
      .slice(0, open && open.index - 1)
      .map((card, k) =>
        this.#card(
          card,
          k,
          interest?.card === k ? interest : undefined,
          interest?.card === k + 1 ? sources : undefined,
        ),
      )}</ol>`;
  }
}

define('pivotwise-working', WorkingView);
