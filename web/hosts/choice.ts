import { isFramed } from '../state/site.js';
import { Frame } from './frame.js';
import type { Guest, Host } from './host.js';
import { Scorm } from './scorm.js';
import { Splice } from './splice.js';
import { TabStorage } from './tab-storage.js';

/** A page in a tab of its own has no host: its address keeps the work. */
export function hostsOf(guest: Guest): Host[] {
  if (!guest.element.hasAttribute('page')) return [new TabStorage()];
  const frame = isFramed ? [new Frame(guest)] : [];
  if (guest.element.hasAttribute('scorm')) return [...frame, new Scorm(guest)];
  return isFramed ? [...frame, new Splice(guest)] : [];
}
