import { isPending } from '../../data/pending.js';
import { sameItems } from '../../util/iterables.js';
import { RowContent, type ContentSources } from './row-content.js';

export interface RowSources extends ContentSources {
  /** What fills a group's heading. Its item has the group's `value` and `count`, and an `item` of the group. */
  readonly heading: ContentSources;
  /** If the items are a view, returns a number that grows whenever the view updates this key's item. */
  revisionOf(key: unknown): number;
  /** Returns a value that changes whenever something other than the row's own item may have changed its content. */
  generationAt(index: number): unknown;
  /** Adds the element's own controls and styles to a row's frame, before the row is measured. */
  decorate?(row: Row): void;
}

/** What a row knows of its group. */
export interface GroupBox {
  readonly box: HTMLElement;
  readonly heading: HTMLElement;
}

/**
 * Creates a slot for these nodes alone, and fills it before it is inserted. When a slot in the tree changes, WebKit
 * rebuilds the host's boxes, which ends a drag of the scrollbar or a smooth scroll.
 */
export function slotFor(...nodes: [Element | Text, ...(Element | Text)[]]): HTMLSlotElement {
  const slot = nodes[0].ownerDocument.createElement('slot');
  slot.assign?.(...nodes);
  return slot;
}

export interface RowKind {
  /** The page supplies the row's element. Until it does, a placeholder in the shadow tree shows. */
  readonly isSlotted: boolean;
  /** The frame is a box that can contain more than the row. */
  readonly isFramed: boolean;
}

/** One rendered row. It belongs to one key for life and is never reused, so no item can show another's state. */
export class Row {
  readonly key: unknown;
  /** The row's place in the shadow tree. */
  readonly frame: HTMLElement;
  /** The element that the list made. */
  readonly own: HTMLElement;
  readonly content: RowContent;
  /** The element that shows: the list's own, or the page's. */
  element: HTMLElement;
  index = -1;
  item: unknown;
  revision = 0;
  group: GroupBox | undefined;
  /** The first row of a folded group holds the group's place. It has no size, and is not in the page. */
  isFolded = false;
  readonly #isSlotted: boolean;
  /** The node in the frame that shows the element: a slot, or the placeholder. */
  #holder: HTMLElement;
  #separator: Text | undefined;
  /** All that the content was last made from. */
  #inputs: unknown[] = [];

  constructor(page: Document, key: unknown, { isSlotted, isFramed }: RowKind) {
    this.key = key;
    this.#isSlotted = isSlotted;
    this.element = this.own = page.createElement('div');
    this.content = new RowContent(this.own);
    this.frame = this.#holder = isSlotted ? this.own : slotFor(this.own);
    if (isSlotted || isFramed) (this.frame = page.createElement('div')).append(this.#holder);
    this.frame.className = isPending(key) ? 'frame pending' : 'frame';
    if (isSlotted || isPending(key)) this.own.toggleAttribute('data-placeholder', true);
  }

  get isPlaceholder(): boolean {
    return this.#isSlotted ? this.element === this.own && !this.isFolded : isPending(this.key);
  }

  /** The nodes that the row adds to the host's children. */
  get lightNodes(): ChildNode[] {
    return this.#isSlotted || this.isFolded ? [] : this.#separator ? [this.#separator, this.own] : [this.own];
  }

  /** A row that has lost its place gets the index -1, so that no listener takes it for the item that is there now. */
  setIndex(index: number): void {
    if (index !== this.index) this.own.setAttribute('data-index', String(index));
    this.index = index;
  }

  fill(sources: RowSources, item: unknown, index: number, isFolded = this.isFolded): void {
    if (isFolded) this.detach();
    this.isFolded = isFolded;
    this.setIndex(index);
    this.item = item;
    if (!isFolded && this.#hasNewInputs(sources) && !this.#isSlotted && !isPending(item))
      this.content.update(sources, item, index);
    this.#separate(index > 0 ? sources.separator : undefined);
    sources.decorate?.(this);
  }

  /** Shows the page's element, or the placeholder if there is none. */
  adopt(child: HTMLElement | undefined): void {
    if ((child ?? this.own) === this.element) return;
    const holder = child ? slotFor(child) : this.own;
    this.#holder.replaceWith(holder);
    this.#holder = holder;
    this.element = child ?? this.own;
  }

  detach(): void {
    for (const node of this.lightNodes) node.remove();
    this.frame.remove();
  }

  /** This spares the rows that a change in a view has not touched. */
  #hasNewInputs(sources: RowSources): boolean {
    const [before, revision] = [this.#inputs, sources.revisionOf(this.key)];
    if (revision > this.revision) this.content.markStale();
    this.revision = revision;
    const ignoresIndex = sources.renderItem?.length === 1 && !sources.itemStyle;
    this.#inputs = [this.item, revision, sources.generationAt(this.index), ignoresIndex || this.index];
    return !sameItems(before, this.#inputs);
  }

  /**
   * The separator is a real text node among the children, so that it is found and copied with the rest of the sentence.
   */
  #separate(text: string | undefined): void {
    if (text === this.#separator?.data) return;
    this.#separator?.remove();
    this.#separator = text === undefined ? undefined : this.own.ownerDocument.createTextNode(text);
    if (!this.#separator) return;
    if (this.#isSlotted) this.frame.prepend(this.#separator);
    else (this.#holder as HTMLSlotElement).assign?.(this.#separator, this.own);
  }
}
