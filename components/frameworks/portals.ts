/** Content that a framework renders into `container`. The object is replaced whenever its content is. */
export interface Portal<Content> {
  readonly id: number;
  readonly container: HTMLElement;
  readonly content: Content;
}

let lastId = 0;

/**
 * An element makes its own boxes for headings, cells and editors. This puts a container in each box, so that the element
 * may empty the box without taking away nodes that the framework still expects to find.
 */
export class Portals<Content> {
  /** Called when a portal has come or gone, or has new content. */
  onChange: (() => void) | undefined;
  readonly #shown = new Map<HTMLElement, Portal<Content>>();

  /** Returns the box's container, which stays the same until the box is dropped. */
  show(box: HTMLElement, content: Content): HTMLElement {
    const { id = ++lastId, container = containerFor(box) } = this.#shown.get(box) ?? {};
    this.#shown.set(box, { id, container, content });
    this.onChange?.();
    return container;
  }

  drop(box: HTMLElement): void {
    if (this.#shown.delete(box)) this.onChange?.();
  }

  /** Returns the portals that are still in their boxes. */
  read(): Portal<Content>[] {
    for (const [box, { container }] of this.#shown)
      if (container.parentNode !== box || this.isGone?.(box)) this.#shown.delete(box);
    return [...this.#shown.values()];
  }

  /** For boxes that are dropped without notice. */
  protected isGone?(box: HTMLElement): boolean;
}

function containerFor({ ownerDocument }: HTMLElement): HTMLElement {
  const container = ownerDocument.createElement('div');
  container.className = 'mullion-portal';
  container.style.display = 'contents';
  return container;
}
