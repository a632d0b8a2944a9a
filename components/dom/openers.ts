// An element that can hide its content declares here how it opens, so that `reveal` has to name no tag.
import { ancestorsOf } from './tree.js';

export interface Opener<Host extends Element = Element> {
  /** Shows `content`, which is inside the host. Returns a promise only if that is not done at once. */
  open(host: Host, content: Element): Promise<unknown> | undefined;
  /** The element, or its id, that must be in view before the host can show. Any other value is ignored. */
  anchorOf?(host: Host): unknown;
  /** The host shows its content by selecting a tab, at once. */
  readonly hasTabs?: boolean;
}

/** The openers by tag. The map is on the global object, so that two copies of Mullion in one page share it. */
export const openers = ((globalThis as Record<symbol, Map<string, Opener> | undefined>)[
  Symbol.for('mullion.openers')
] ??= new Map<string, Opener>());

/** The first declaration of a tag stays, as its first definition does. */
export function declareOpener<Host extends Element>(tag: string, opener: Opener<Host>): void {
  if (!openers.has(tag)) openers.set(tag, opener);
}

/** Selects each tab that hides an element, outermost first. Unlike `reveal`, it opens no dialog, popover or menu. */
export function bringTabsForward(content: Element): void {
  for (const host of ancestorsOf(content).reverse()) {
    const opener = openers.get(host.localName);
    if (opener?.hasTabs && host.matches(':defined')) void opener.open(host, content);
  }
}
