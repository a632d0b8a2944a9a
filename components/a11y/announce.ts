import { div } from '../dom/make.js';

/** A host that calls `announce` must have this in its shadow tree, and include `visuallyHiddenStyles`. */
export const liveRegion = (): HTMLElement => div({ class: 'spoken', role: 'status', 'aria-live': 'assertive' });

/** Announces a message to screen reader users. */
export function announce(host: Element, ...sentences: string[]): void {
  const region = host.shadowRoot!.querySelector('[aria-live]')!;
  const words = sentences.filter(Boolean).join(' ');
  // A screen reader speaks only changes, so a repeated message gets an extra space.
  region.textContent = region.textContent === words ? `${words}\u00a0` : words;
}

const MAX_NAME = 60;

/** Returns a name for one of the page's elements: its label, its heading, its title, or else the start of its text. */
export function nameOf(element: Element): string {
  const titled = element.ariaLabelledByElements?.[0] ?? element.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]');
  const name = element.ariaLabel || titled?.textContent || element.getAttribute('title') || element.textContent;
  return (name ?? '').trim().replace(/\s+/g, ' ').slice(0, MAX_NAME);
}
