import { readLink, writeLink } from '../state/link.js';
import type { Problem } from '../state/problem.js';
import { type Host, holdsWork, type Report } from './host.js';

/**
 * Keeps a student's work through a reload where the address cannot: in an element or a frame. It
 * lasts as long as the tab, so the next student at a shared computer starts afresh.
 */
export class TabStorage implements Host {
  #key = '';
  /** A page that states the same problem again wants it started afresh. */
  readonly #resumed = new Set<string>();
  #saved: Problem | undefined;

  resume(stated: Problem): Problem {
    this.#key = `pivotwise ${location.pathname}${location.search} ${writeLink(stated)}`;
    if (this.#resumed.has(this.#key)) return stated;
    this.#resumed.add(this.#key);
    try {
      const fragment = sessionStorage.getItem(this.#key);
      return fragment ? readLink(fragment).problem : stated;
    } catch {
      // A sandboxed frame has no storage.
      return stated;
    }
  }

  save({ problem }: Report): void {
    if (problem === this.#saved) return;
    this.#saved = problem;
    this.#store(holdsWork(problem) ? writeLink(problem) : undefined);
  }

  forget(): void {
    this.#store(undefined);
  }

  #store(fragment: string | undefined): void {
    if (!this.#key) return;
    try {
      if (fragment) sessionStorage.setItem(this.#key, fragment);
      else sessionStorage.removeItem(this.#key);
    } catch {
      // The storage is missing, full or switched off.
    }
  }
}
