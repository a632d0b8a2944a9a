import type { ReactiveController, ReactiveElement } from 'lit';
import { type Message, type MessageTable, languageTag, registry } from './message-tables.js';
import { treeChanges } from '../observe/shared-source.js';
import { ancestorsOf, rootOf } from '../dom/tree.js';

const languageChanges = treeChanges({ attributeFilter: ['lang'] });

/** `de-at`, `de`, and then `en`. */
function widerTags(tag: string): string[] {
  return [...tag.split('-').map((_, at, parts) => parts.slice(0, parts.length - at).join('-')), 'en'];
}

/** Made once a language, and only when it is needed: a page's first use of `Intl` takes many milliseconds. */
function perLanguage<T>(make: (usable: string, tag: string) => T): (tag: string) => T {
  const made = new Map<string, T>();
  return (tag) => {
    for (const each of made.has(tag) ? [] : widerTags(tag)) {
      try {
        made.set(tag, make(each, tag));
        break;
      } catch {
        // `Intl` rejects the tag, so a wider one is tried.
      }
    }
    return made.get(tag)!;
  };
}

const numbersOf = perLanguage((usable) => new Intl.NumberFormat(usable));
const pluralsOf = perLanguage((usable) => new Intl.PluralRules(usable));
/** The tables to take words from, best first. */
const sourcesOf = perLanguage((usable, tag) => {
  // With its usual script, `zh-CN` finds `zh-Hans` and `zh-TW` does not.
  const { language, script } = new Intl.Locale(usable).maximize();
  const sources = widerTags(tag);
  sources.splice(-2, 0, languageTag(`${language}-${script}`));
  return sources;
});

/** Gives an element its words by the nearest `lang`, and updates it when either changes. */
export class MessagesController<English extends MessageTable> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #english: English;
  readonly #refresh = (): void => this.#host.requestUpdate();
  #stops: (() => void)[] = [];

  /** `english` names the element's messages, and gives the words for a language that has none. */
  constructor(host: ReactiveElement, english: English) {
    this.#host = host;
    this.#english = english;
    host.addController(this);
  }

  /** For the nearest `lang`, else the browser's language. */
  get numbers(): Intl.NumberFormat {
    return numbersOf(this.#language || languageTag(navigator.language));
  }

  /** `values` fill the `{names}` in it. */
  get(name: keyof English & string, values: Record<string, string | number> = {}): string {
    const sources = registry.tables.size > 0 ? sourcesOf(this.#language) : [];
    const tag = sources.find((each) => registry.tables.get(each)?.[name] !== undefined);
    const message: Message = tag ? registry.tables.get(tag)![name]! : this.#english[name]!;
    const count = Number(values.count ?? Object.values(values).find((value) => typeof value === 'number'));
    // By the rules of the language that the words are in, which may not be the page's.
    const text =
      typeof message === 'string' ? message : (message[pluralsOf(tag ?? 'en').select(count)] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (whole: string, key: string) => {
      const value = Object.hasOwn(values, key) ? values[key]! : whole;
      return typeof value === 'number' ? this.numbers.format(value) : value;
    });
  }

  get #language(): string {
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
