import { html } from 'lit';

/** A host renders this, with `spokenStyles`. */
export const liveRegion = html`<div class="spoken" role="status" aria-live="assertive"></div>`;

/** Tells a screen reader's user what has just happened. */
export function announce(host: Element, ...sentences: string[]): void {
  const region = host.shadowRoot!.querySelector('[aria-live]')!;
  const words = sentences.filter(Boolean).join(' ');
  // The same words again would be no change, and so not be spoken.
  region.textContent = region.textContent === words ? `${words}\u00a0` : words;
}

const MAX_NAME = 60;

/** What to call one of the page's elements: its label, else its heading, else the start of its text. */
export function nameOf(element: Element): string {
  const titled = element.ariaLabelledByElements?.[0] ?? element.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]');
  const name = element.ariaLabel || titled?.textContent || element.getAttribute('title') || element.textContent;
  return (name ?? '').trim().replace(/\s+/g, ' ').slice(0, MAX_NAME);
}
