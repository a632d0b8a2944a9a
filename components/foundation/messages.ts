import type { ReactiveController, ReactiveElement } from 'lit';
import { describeValue } from './report.js';
import { RootObserver } from './root-observer.js';
import { ancestorsOf, rootOf } from './tree.js';

const ENGLISH = {
  more: 'More',
  items: 'Items',
  loading: 'Loading…',
  loadFailed: 'The items could not be loaded.',
  retry: 'Try again',
};

/** Every word that an element shows or announces. */
export type Messages = typeof ENGLISH;

interface Registry {
  readonly tables: Map<string, Partial<Messages>>;
  readonly listeners: Set<() => void>;
}

// On the global object, so that two copies of Mullion in one page share it.
const registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('mullion.messages')] ??= {
  tables: new Map(),
  listeners: new Set(),
});

const languageChanges = new RootObserver({ attributeFilter: ['lang'] });

/** Reads `en_US` and `en-US@posix` as `en-us`. */
function languageTag(lang: string): string {
  return lang
    .trim()
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/[.@].*/, '');
}

/** Sets the words for a language. Any left out come from the wider language (`de` for `de-AT`), then from English. */
export function setMessages(lang: string, messages: Partial<Messages>): void {
  if (typeof lang !== 'string' || !languageTag(lang)) {
    throw new TypeError(`setMessages: lang must be a language tag, not ${describeValue(lang)}.`);
  }
  if (!messages || typeof messages !== 'object' || Object.values(messages).some((word) => typeof word !== 'string')) {
    throw new TypeError(`setMessages: messages must be an object of strings, not ${describeValue(messages)}.`);
  }
  const tag = languageTag(lang);
  registry.tables.set(tag, { ...registry.tables.get(tag), ...messages });
  for (const listener of registry.listeners) listener();
}

/** Gives an element its words by the nearest `lang`, and updates it when either changes. */
export class MessagesController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #refresh = (): void => this.#host.requestUpdate();
  #stops: (() => void)[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get(name: keyof Messages): string {
    const nearest = [this.#host, ...ancestorsOf(this.#host)].find((element) => element.hasAttribute('lang'));
    for (const parts = languageTag(nearest?.getAttribute('lang') ?? '').split('-'); parts.length > 0; parts.pop()) {
      const word = registry.tables.get(parts.join('-'))?.[name];
      if (word !== undefined) return word;
    }
    return registry.tables.get('en')?.[name] ?? ENGLISH[name];
  }

  hostConnected(): void {
    registry.listeners.add(this.#refresh);
    const roots = new Set([this.#host, ...ancestorsOf(this.#host)].map(rootOf));
    this.#stops = [...roots].map((root) => languageChanges.listen(root, this.#refresh));
    this.#refresh();
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.#refresh);
    for (const stop of this.#stops) stop();
  }
}
