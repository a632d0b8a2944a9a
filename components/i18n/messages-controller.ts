import type { ReactiveController, ReactiveElement } from 'lit';
import { type Message, type MessageTable, languageTag, registry } from './message-tables.js';
import { treeChanges } from '../observe/shared-source.js';
import { ancestorsOf, rootOf } from '../dom/tree.js';

const languageChanges = treeChanges({ attributeFilter: ['lang'] });

/** Returns a tag and its fallbacks. For example, `de-at` gives `de-at`, `de` and `en`. */
function fallbackTags(tag: string): string[] {
  return [...tag.split('-').map((_, at, parts) => parts.slice(0, parts.length - at).join('-')), 'en'];
}

/**
 * Caches one value per language, created on first use, because a page's first use of `Intl` takes many milliseconds.
 */
function perLanguage<T>(make: (usable: string, tag: string) => T): (tag: string) => T {
  const cache = new Map<string, T>();
  return (tag) => {
    for (const each of cache.has(tag) ? [] : fallbackTags(tag)) {
      try {
        cache.set(tag, make(each, tag));
        break;
      } catch {
        // `Intl` rejects this tag, so try the next fallback.
      }
    }
    return cache.get(tag)!;
  };
}

const numberFormatFor = perLanguage((usable) => new Intl.NumberFormat(usable));
const pluralRulesFor = perLanguage((usable) => new Intl.PluralRules(usable));
/** Returns the tags of the tables to look for a message in, best match first. */
const tableTagsFor = perLanguage((usable, tag) => {
  // Add the language's usual script, so that `zh-CN` finds `zh-Hans` and `zh-TW` does not.
  const { language, script } = new Intl.Locale(usable).maximize();
  const sources = fallbackTags(tag);
  sources.splice(-2, 0, languageTag(`${language}-${script}`));
  return sources;
});

/**
 * Gives an element its messages in the language of the nearest `lang`. Updates the element when the language or the
 * messages change.
 */
export class MessagesController<English extends MessageTable> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #english: English;
  readonly #refresh = (): void => this.#host.requestUpdate();
  #stops: (() => void)[] = [];

  /** `english` declares the element's messages, and is the fallback for a language that has no translation. */
  constructor(host: ReactiveElement, english: English) {
    this.#host = host;
    this.#english = english;
    host.addController(this);
  }

  /** The number format for the nearest `lang`, or else for the browser's language. */
  get numbers(): Intl.NumberFormat {
    return numberFormatFor(this.language || languageTag(navigator.language));
  }

  /** Returns a message, with its `{name}` placeholders filled from `values`. */
  get(name: keyof English & string, values: Record<string, string | number> = {}): string {
    const sources = registry.tables.size > 0 ? tableTagsFor(this.language) : [];
    const tag = sources.find((each) => registry.tables.get(each)?.[name] !== undefined);
    const message: Message = tag ? registry.tables.get(tag)![name]! : this.#english[name]!;
    const count = Number(values.count ?? Object.values(values).find((value) => typeof value === 'number'));
    // Use the plural rules of the message's language, which may differ from the page's language.
    const text =
      typeof message === 'string' ? message : (message[pluralRulesFor(tag ?? 'en').select(count)] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (whole: string, key: string) => {
      const value = Object.hasOwn(values, key) ? values[key]! : whole;
      return typeof value === 'number' ? this.numbers.format(value) : value;
    });
  }

  /** The nearest `lang`, or empty text. */
  get language(): string {
    const nearest = [this.#host, ...ancestorsOf(this.#host)].find((element) => element.hasAttribute('lang'));
    return languageTag(nearest?.getAttribute('lang') ?? '');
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
