import { isFramed } from '../../state/site.js';

export const wantsMotion = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Scrolls as little as brings `target` into view, or else its start. In a frame only the frame
 * scrolls, not the site around it. With `glide`, a short way is seen to be travelled.
 */
export function reveal(target: Element, glide = false): void {
  const { top, bottom } = target.getBoundingClientRect();
  const style = getComputedStyle(target);
  const toStart = top - Number.parseFloat(style.scrollMarginTop);
  const toEnd = bottom + Number.parseFloat(style.scrollMarginBottom) - window.innerHeight;
  const distance = Math.min(toStart, Math.max(0, toEnd));
  if (Math.abs(distance) < 1) return;
  const isShort = Math.abs(distance) < 1.5 * window.innerHeight;
  const behavior = glide && isShort && wantsMotion() ? 'smooth' : 'instant';
  if (isFramed) window.scrollBy({ top: distance, behavior });
  else target.scrollIntoView({ block: distance === toStart ? 'start' : 'end', behavior });
}
