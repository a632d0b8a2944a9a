import { assignTo } from '../layout/child-slots.js';
import type { ReactiveController, ReactiveElement } from 'lit';
import { childTemplates } from '../dom/templates.js';
import { watchTraits } from '../dom/traits.js';
import type { RowTemplate } from './templates/row-template.js';
import { sameItems } from '../util/iterables.js';

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };
const CHILD_CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['slot', 'data-index', 'items'],
};

export interface ChildListener {
  compile(template: HTMLTemplateElement): RowTemplate;
  templatesChanged(): void;
  /** A child was added or removed, or its slot or index changed. */
  childrenChanged(): void;
  /** Something changed inside a child. */
  contentChanged(): void;
}

/** Watches a collection's children. It compiles the templates among them, and fills the named slots. */
export class ChildWatcher implements ReactiveController {
  rowTemplates: RowTemplate[] = [];
  headingTemplates: RowTemplate[] = [];
  readonly #host: ReactiveElement;
  readonly #listener: ChildListener;
  readonly #children = new MutationObserver((records) => this.#onChanges(records));
  readonly #templateEdits = new MutationObserver(() => this.#readTemplates(true));
  #templates: HTMLTemplateElement[] = [];
  #stopWatchingTraits: (() => void) | undefined;

  constructor(host: ReactiveElement, listener: ChildListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  hostConnected(): void {
    this.#children.observe(this.#host, CHILD_CHANGES);
    this.#readTemplates(false);
    this.#observeTemplates();
    this.#bindInnerTemplates();
    this.#stopWatchingTraits = watchTraits(() => this.#bindInnerTemplates());
    this.hostUpdated();
  }

  /** The shadow root uses manual slot assignment, so `slot="name"` does nothing by itself. */
  hostUpdated(): void {
    for (const slot of this.#host.renderRoot.querySelectorAll<HTMLSlotElement>('slot[name]')) {
      const children = [...this.#host.children].filter((child) => child.slot === slot.name);
      if (!sameItems(children, slot.assignedElements())) assignTo(slot, children);
    }
  }

  hostDisconnected(): void {
    this.#children.disconnect();
    this.#templateEdits.disconnect();
    this.#stopWatchingTraits?.();
  }

  /**
   * Runs the collection's own rendering without reporting its changes. The page's earlier changes are still reported.
   */
  withoutObserving(render: () => void): void {
    const earlier = this.#children.takeRecords();
    if (earlier.length > 0) this.#onChanges(earlier);
    render();
    this.#children.takeRecords();
  }

  #onChanges(records: MutationRecord[]): void {
    const host = this.#host;
    // The update warns of this attribute.
    if (host.hasAttribute('items')) host.requestUpdate();
    const outer = records.filter(({ type, target }) => (type === 'attributes' ? target.parentNode : target) === host);
    if (outer.length < records.length) this.#listener.contentChanged();
    if (outer.length === 0) return;
    this.#readTemplates(false);
    this.hostUpdated();
    this.#listener.childrenChanged();
  }

  #readTemplates(isEdited: boolean): void {
    const elements = childTemplates(this.#host);
    if (!isEdited && sameItems(elements, this.#templates)) return;
    const templates = elements.map(this.#listener.compile);
    this.#templates = elements;
    this.rowTemplates = templates.filter(({ isHeading }) => !isHeading);
    this.headingTemplates = templates.filter(({ isHeading }) => isHeading);
    this.#observeTemplates();
    this.#listener.templatesChanged();
  }

  /** An element that shows a template inside a row may be defined after the rows have rendered. */
  #bindInnerTemplates(): void {
    if (this.#templates.some((each) => each.firstChild ?? each.content.querySelector('template')))
      this.#listener.templatesChanged();
  }

  /** The parser may still be adding to a template when it is first read, so its content is observed too. */
  #observeTemplates(): void {
    this.#templateEdits.disconnect();
    for (const node of this.#templates.flatMap((element) => [element, element.content]))
      this.#templateEdits.observe(node, EVERY_CHANGE);
  }
}
