import { html, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { hostsOf } from '../../hosts/choice.js';
import type { Host } from '../../hosts/host.js';
import { isRounding } from '../../records/numbers.js';
import { isAssignment, onFirstUnfinished, scoreSoFar } from '../../state/assignment.js';
import { needsSeed } from '../../state/exercise.js';
import type { Opened } from '../../state/link.js';
import { defaultProblem } from '../../state/problem.js';
import { Session } from '../../state/session.js';
import { isFramed, pageAddress } from '../../state/site.js';
import { editorWords } from '../../words/editor.js';
import { linkWords } from '../../words/link.js';
import { sentence } from '../../words/messages.js';
import { reveal } from '../common/reveal.js';
import { assignmentCard } from '../practice/assignment.js';
import { checkView } from '../practice/check.js';
import { exerciseSettings, modeSwitch, seedForm } from '../practice/exercises.js';
import { Address } from './address.js';
import '../practice/practice.js';
import type { PracticeActions, PracticeCard } from '../practice/practice.js';
import { scoreCard } from '../practice/score.js';
import { HostElement } from './host-element.js';
import '../rounding/comparison.js';
import '../editor/editor.js';
import { addMathFont } from '../common/math.js';
import type { Editor } from '../editor/editor.js';
import { result } from '../result/result.js';
import { type ToolbarActions, toolbar } from '../working/toolbar.js';
import { header } from './header.js';
import { help } from './help.js';
import styles from './index.css?inline';
import { operationSwitch, settings } from './settings.js';
import { announcement, busyBox, placeholder, warningBox } from './status.js';
import '../working/working.js';
import type { WorkingActions, WorkingView } from '../working/working.js';

/** `<pivotwise-calculator>`. With the attribute `page` it owns the address and the scrolling. */
export class Calculator extends HostElement {
  static override styles = unsafeCSS(styles);

  protected readonly session = new Session(defaultProblem, () => this.#onChange());
  readonly #address = new Address((opened) => this.#open(opened, linkWords.heading));
  #hosts: readonly Host[] | undefined;
  #hostNotice = '';
  #warnings: readonly string[] = [];
  #warningHeading = '';
  #neededMending = false;

  readonly #actions: WorkingActions & ToolbarActions & PracticeActions = {
    goOn: () => this.#follow(Promise.resolve(), true, true),
    pivot: (at, byKeyboard) => this.#follow(this.session.pivot(at), true, byKeyboard),
    keepPivots: (count, byKeyboard) =>
      this.#follow(this.session.keepPivots(count), true, byKeyboard),
    next: () => this.#follow(this.session.nextPivot(), false, false),
    finish: async () => {
      await this.session.finish();
      await this.updateComplete;
      const region = this.renderRoot.querySelector<HTMLElement>('.result');
      region?.focus({ preventScroll: true });
      if (this.#isPage && region) reveal(region);
    },
  };

  get #isPage(): boolean {
    return this.hasAttribute('page');
  }

  /** The address then neither gives the problem nor keeps it. */
  get #hostKnowsStudent(): boolean {
    return this.#hosts?.some((host) => host.knowsStudent) ?? false;
  }

  /** The address that links start with. */
  get #page(): string {
    return this.getAttribute('page-url') ?? pageAddress(this.#isPage);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addMathFont();
    this.#hosts ??= hostsOf({
      element: this,
      problem: () => this.session.problem,
      open: (problem) => void this.session.open(problem),
      warn: (notice) => {
        this.#hostNotice = notice;
        this.requestUpdate();
      },
    });
    for (const host of this.#hosts) host.connect?.();
    if (this.#isPage && !this.#hostKnowsStudent) this.#address.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#address.disconnect();
    for (const host of this.#hosts ?? []) host.disconnect?.();
  }

  override willUpdate(): void {
    const stated = this.takeChanges();
    const readsAddress = this.#isPage && !this.hasUpdated && !this.#hostKnowsStudent;
    const linked = readsAddress ? this.#address.read() : undefined;
    if (linked) this.#open(linked, linkWords.heading);
    else if (stated) this.#open(stated, linkWords.attributesHeading);
  }

  override updated(): void {
    this.reportSteps();
    if (this.#isPage) document.documentElement.dataset.theme = this.session.problem.theme;
  }

  #open({ problem, warnings }: Opened, heading: string): void {
    this.#warnings = warnings;
    this.#warningHeading = heading;
    // A damaged link stays in the address, where it can be mended.
    if (warnings.length > 0) this.#address.keep(problem);
    const resumed = (this.#hosts ?? []).reduce((own, host) => host.resume?.(own) ?? own, problem);
    void this.session.open(onFirstUnfinished(resumed));
  }

  #onChange(): void {
    const session = this.session;
    if (session.canUndo) this.#warnings = [];
    const { problem, practice } = session;
    const score = practice && scoreSoFar(problem, practice.credit);
    for (const host of this.#hosts ?? []) host.save?.({ problem, practice, score });
    // Writing the address keeps the browser busy, so it waits until the new table is laid out.
    if (this.#isPage && (!session.busy || session.slow)) setTimeout(() => this.#writeAddress());
    this.requestUpdate();
  }

  #writeAddress(): void {
    if (this.#hostKnowsStudent) return;
    const { holdsProblem } = this.#address;
    this.#address.write(this.session.problem, this.session.shareable);
    if (holdsProblem !== this.#address.holdsProblem) this.requestUpdate();
  }

  /** Brings the newest table into view after `step`. A host page scrolls only for the keyboard. */
  async #follow(step: Promise<void>, focus: boolean, byKeyboard: boolean): Promise<void> {
    await step;
    await this.updateComplete;
    const card = await this.#newestCard(focus);
    if (card && (this.#isPage || byKeyboard)) reveal(card);
    if (byKeyboard)
      this.shadowRoot?.activeElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async #nextExercise(): Promise<void> {
    await this.#follow(this.session.nextExercise(), true, false);
    const standing = this.renderRoot.querySelector('.assignment');
    if (standing) reveal(standing);
  }

  async #newestCard(focus: boolean): Promise<HTMLElement | undefined> {
    const score = this.renderRoot.querySelector<HTMLElement>('.score');
    const practice = this.renderRoot.querySelector<PracticeCard>('pivotwise-practice');
    score?.focus({ preventScroll: true });
    await practice?.focusFirst();
    return (
      score ??
      practice?.querySelector<HTMLElement>('.card') ??
      this.renderRoot.querySelector<WorkingView>('pivotwise-working')?.lastCard(focus)
    );
  }

  #onKey(event: KeyboardEvent): void {
    const typing = (event.target as Element).matches('input[type="text"], textarea');
    const key = event.key.toLowerCase();
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    void this.#follow(
      key === 'y' || event.shiftKey ? this.session.redo() : this.session.undo(),
      true,
      true,
    );
  }

  #onDrag(event: DragEvent): void {
    const data = event.dataTransfer;
    const intoField = (event.target as Element).matches('input, textarea');
    const hasFile = data?.types.includes('Files');
    if (
      !data ||
      this.session.problem.locked ||
      !(hasFile || (data.types.includes('text/plain') && !intoField))
    )
      return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    if (hasFile)
      void this.renderRoot.querySelector<Editor>('pivotwise-editor')?.openFile(data.files[0]);
    else void this.session.setMatrix(data.getData('text/plain'));
  }

  #notices(): TemplateResult {
    const refused = this.session.view?.working?.refused;
    const warnings = [
      ...this.#warnings,
      ...(refused ? [linkWords.refusedPivot(sentence(refused.message))] : []),
    ];
    return html`${warningBox(this.session.canUndo ? '' : this.#warningHeading, warnings)}
      ${this.#address.holdsProblem ? nothing : html`<p class="note">${linkWords.tooLong}</p>`}`;
  }

  #side(): TemplateResult | typeof nothing {
    const { session } = this;
    const { compact, locked } = session.problem;
    const cards = html`<div class="card input" part="input">
        ${locked || !compact ? nothing : modeSwitch(session)}
        ${locked ? nothing : operationSwitch(session)}
        <pivotwise-editor .session=${session}></pivotwise-editor>
      </div>
      ${settings(session)}
      ${locked || compact ? nothing : exerciseSettings(session)}`;
    if (!compact) return html`<div class="side">${cards}</div>`;
    // The first table shows the matrix, so the editor is needed only to change it or to mend it.
    if ((session.view?.faults.length ?? 0) > 0) this.#neededMending = true;
    if (locked && !this.#neededMending) return nothing;
    return html`<details class="side folded" ?open=${this.#neededMending}><summary>${editorWords.edit}</summary><div>${cards}</div></details>`;
  }

  #working(): TemplateResult {
    const { session } = this;
    const { view } = session;
    const { open, score } = view?.practice ?? {};
    const next = (): unknown => this.#nextExercise();
    return html`${session.isFixed ? nothing : toolbar(session, this.#actions)}
      ${score ? scoreCard(score, session, next, this.#hostKnowsStudent ? undefined : this.#page) : nothing}
      ${guard([view], () => (view ? result(view, session) : nothing))}
      ${view?.working && !open && isRounding(view.problem.numbers) ? html`<pivotwise-comparison .view=${view} .session=${session}></pivotwise-comparison>` : nothing}
      ${
        view?.working && open?.index !== 1
          ? html`<pivotwise-working .working=${view.working} .task=${view.problem} .practice=${view.practice} .isFixed=${session.isFixed} .actions=${this.#actions}></pivotwise-working>`
          : nothing
      }
      ${open ? html`<pivotwise-practice .session=${session} .open=${open} .actions=${this.#actions}></pivotwise-practice>` : nothing}`;
  }

  #columns(): TemplateResult {
    const { session } = this;
    const { mode, locked, compact, exercise } = session.problem;
    const order = session.view?.size?.[0] ?? 4;
    if (needsSeed(session.problem))
      return seedForm((seed) => this.#follow(session.change({ seed }), true, true));
    return html`${exercise && !session.view ? html`<div></div>` : this.#side()}
      <div class="work" aria-busy=${session.busy}>
        ${locked || compact ? nothing : modeSwitch(session)}
        ${busyBox(session)}
        ${mode === 'check' ? checkView(session) : this.#working()}
        ${placeholder(session)}
        ${guard([order], () => help(order))}
      </div>`;
  }

  override render(): TemplateResult {
    const session = this.session;
    const { view } = session;
    const { title, note, theme, compact } = session.problem;
    const standing = !this.#isPage ? '' : isFramed ? 'page' : 'page whole';
    return html`<div class="frame ${theme}"><div class="app ${standing} ${compact ? 'compact' : ''}" lang="en" @keydown=${this.#onKey} @dragover=${this.#onDrag} @drop=${this.#onDrag}>
      ${header(session, this.hasAttribute('scorm') ? undefined : this.#page, this.#isPage)}
      ${this.#hostNotice ? html`<p class="warning host-notice" role="alert">${this.#hostNotice}</p>` : nothing}
      <div class="columns" role=${this.#isPage ? 'main' : nothing}>
        <div class="notices">
          ${title || note ? html`<div class="brief" part="brief" dir="auto">${title ? html`<h2>${title}</h2>` : nothing}<p>${note}</p></div>` : nothing}
          ${this.#notices()}
          ${isAssignment(session.problem) && !needsSeed(session.problem) ? assignmentCard(session) : nothing}
        </div>
        ${this.#columns()}
      </div>
      <p class="unseen" role="status">${session.canUndo || session.canRedo ? announcement(view) : ''}</p>
    </div></div>`;
  }
}
