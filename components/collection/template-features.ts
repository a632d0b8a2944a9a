import { Feature } from '../element/feature.js';
import { sameItems } from '../util/iterables.js';
import type { DataContext } from './features/data-context.js';
import type { Binding } from './templates/bindings.js';
import type { TemplateServices, WriteValue } from './templates/template-services.js';

const formats = new Feature('formats', () => import('./features/template-formats.js'));
const twoWay = new Feature('data-bind', () => import('./features/two-way/bound-controls.js'));

/** Fetches the code for formats and for `data-bind` when a template has them. The first rows wait for it. */
export class TemplateFeatures implements TemplateServices {
  readonly host: DataContext['host'];
  readonly #context: DataContext;
  readonly #wanted = new Set<Feature<object>>();
  #language = '';
  #state: unknown[] = [];

  constructor(context: DataContext) {
    this.host = context.host;
    this.#context = context;
  }

  get isLoading(): boolean {
    return [...this.#wanted].some((feature) => !feature.request(this.host) && !feature.hasFailed);
  }

  /** Call it in each update of the host. Returns whether the templates must be bound again. */
  update(language: string): boolean {
    const before = this.#state;
    this.#language = language;
    this.#state = [language, this.host.formats, this.#wanted.size, this.isLoading];
    return this.#wanted.size > 0 && !sameItems(before, this.#state);
  }

  format(spec: string): WriteValue {
    const { host } = this;
    this.#wanted.add(formats);
    formats.request(host);
    return (value, item, lang) => {
      const module = formats.request(host);
      // Rows that show while the code loads have no text there, rather than unformatted text.
      if (!module) return formats.hasFailed ? value : undefined;
      return module.applyFormat(host, spec, lang ?? this.#language, value, item);
    };
  }

  twoWay(original: Element): Binding {
    this.#wanted.add(twoWay);
    twoWay.request(this.host);
    return (...args) => twoWay.request(this.host)?.showValue(this.#context, original, ...args);
  }
}
