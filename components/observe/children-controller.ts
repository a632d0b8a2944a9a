import type { ReactiveController, ReactiveElement } from 'lit';

/** These attributes change how any element is laid out. */
const LAYOUT_ATTRIBUTES = ['style', 'class', 'hidden'];

/**
 * The host's own `data-*` attributes count too, because its parent may arrange it by them. That can give the host a
 * definite height, or take one away, with no change of size that an observer would report.
 */
const affectsHost = (name: string): boolean => LAYOUT_ATTRIBUTES.includes(name) || name.startsWith('data-');

/** Reports when children are added or removed, and when they or the host change an attribute that affects layout. */
export class ChildrenController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #attributeFilter: string[];
  protected readonly observer: MutationObserver;
  protected readonly report: (records: MutationRecord[]) => void;

  /** `settings` names the attributes that the host reads from its children. */
  constructor(host: ReactiveElement, settings: string[], onChange: () => void) {
    const affectsLayout = ({ target, attributeName }: MutationRecord): boolean =>
      target !== host || attributeName === null || affectsHost(attributeName);
    this.#host = host;
    this.#attributeFilter = [...LAYOUT_ATTRIBUTES, ...settings];
    this.report = (records) => {
      if (records.some(({ type }) => type === 'childList')) this.hostConnected();
      if (records.some(affectsLayout)) onChange();
    };
    this.observer = new MutationObserver(this.report);
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.disconnect();
    this.observer.observe(this.#host, { childList: true, attributes: true });
    // Each child is observed by itself, because observing the subtree would report every change deep inside it.
    for (const child of this.#host.children) this.observer.observe(child, { attributeFilter: this.#attributeFilter });
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }
}
