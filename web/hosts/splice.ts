import { onFirstUnfinished } from '../state/assignment.js';
import { needsSeed, seedFrom } from '../state/exercise.js';
import { readLink, writeLink } from '../state/link.js';
import { defaultProblem, type Problem } from '../state/problem.js';
import { type Guest, type Host, holdsWork, type Report } from './host.js';
import { TabStorage } from './tab-storage.js';

/** What the parent stores for us. Version 1 has only `link`. */
interface State {
  /** The fragment that holds the work. */
  link: string;
  score?: number;
  /** The fragment of the problem that the frame opened on. */
  start?: string;
}

function post(subject: string, content: object = {}): string {
  const id = `pivotwise-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  window.parent.postMessage({ subject, message_id: id, ...content }, '*');
  return id;
}

const hasBegun = ({ work, tables, progress }: Problem): boolean =>
  Object.keys(work).length > 0 || tables !== '' || progress.finished.length > 0;

/**
 * The SPLICE protocol, by which a frame's parent keeps its score and state. Most parents never
 * answer, so the tab keeps the work too, until a parent says who the student is.
 */
export class Splice implements Host {
  knowsStudent = false;
  readonly #guest: Guest;
  readonly #tab = new TabStorage();
  #stated = defaultProblem;
  #start: string | undefined;
  /** The work on show began with what the tab had kept, which may be another student's. */
  #fromTab = false;
  #question = '';
  /** The link that is not reported, since it would overwrite a state that is still on its way. */
  #untouched: string | undefined;
  #reported: State | undefined;
  #score = 0;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  connect(): void {
    window.addEventListener('message', this.#onMessage);
  }

  disconnect(): void {
    window.removeEventListener('message', this.#onMessage);
  }

  resume(stated: Problem): Problem {
    const problem = this.knowsStudent ? stated : this.#tab.resume(stated);
    this.#stated = stated;
    this.#start = writeLink(stated);
    this.#fromTab = problem !== stated;
    this.#question = post('SPLICE.getState');
    return this.#opening(problem);
  }

  save(report: Report): void {
    if (!this.knowsStudent) this.#tab.save(report);
    const { problem } = report;
    if (!holdsWork(problem) && !this.#reported) return;
    const [link, score] = [writeLink(problem), report.score ?? this.#score];
    if (!link || link === this.#untouched) return;
    if (link === this.#reported?.link && score === this.#reported.score) return;
    this.#untouched = undefined;
    this.#score = score;
    this.#reported = { link, score, start: this.#start };
    post('SPLICE.reportScoreAndState', { score, state: this.#reported });
  }

  #opening(problem: Problem): Problem {
    const opened = onFirstUnfinished(problem);
    this.#untouched = writeLink(opened);
    return opened;
  }

  readonly #onMessage = ({ source, data }: MessageEvent): void => {
    const isAnswer =
      source === window.parent &&
      data?.subject === 'SPLICE.getState.response' &&
      data.message_id === this.#question;
    if (!isAnswer) return;
    this.#question = '';
    const hasId = ['string', 'number'].includes(typeof data.user_id);
    const seed = hasId ? seedFrom(String(data.user_id)) : '';
    const now = this.#guest.problem();
    const isAnothers = seed !== '' && this.#fromTab;
    if (seed) {
      this.knowsStudent = true;
      this.#tab.forget();
    }
    const stored = this.#storedIn(data.state);
    const own = isAnothers ? this.#stated : now;
    // Stored tries outweigh those made before a slow answer, so that a reload wipes no miss.
    const problem = stored && (hasBegun(stored) || !hasBegun(own)) ? stored : own;
    const seeded = seed && needsSeed(problem) ? { ...problem, seed } : problem;
    if (seeded === now) return;
    const isOverwritten = this.#reported !== undefined;
    this.#reported = undefined;
    const opened = this.#opening(seeded);
    if (isOverwritten) this.#untouched = undefined;
    this.#guest.open(opened);
  };

  #storedIn(state: Partial<State> | undefined): Problem | undefined {
    if (typeof state?.link !== 'string') return undefined;
    if (this.#stated.mode !== 'practise' && state.start !== this.#start) return undefined;
    if (typeof state.score === 'number') this.#score = state.score;
    return readLink(state.link).problem;
  }
}
