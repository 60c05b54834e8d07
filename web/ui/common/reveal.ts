import { isFramed } from '../../state/site.js';

/** Scrolls `target` into view. In a frame only the frame scrolls, not the site around it. */
export function reveal(target: Element): void {
  if (!isFramed) {
    target.scrollIntoView({ block: 'nearest' });
    return;
  }
  const toolbarHeight = 66;
  const { top, bottom } = target.getBoundingClientRect();
  window.scrollBy(0, Math.min(top - toolbarHeight, Math.max(0, bottom + 16 - window.innerHeight)));
}
