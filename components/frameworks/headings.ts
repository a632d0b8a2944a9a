/** A group's heading, whose content a framework renders into `box`. */
export interface Heading {
  readonly id: number;
  readonly box: HTMLElement;
  readonly value: unknown;
  readonly items: unknown[];
}

let lastId = 0;

/** The list makes the headings' elements. This gives each one a box, which lasts as long as the heading does. */
export class Headings {
  /** Called when a heading has appeared, or its group has changed. */
  onChange: (() => void) | undefined;
  readonly #shown = new Map<HTMLElement, Heading>();

  /** This becomes the list's `renderGroup`. */
  readonly render = (value: unknown, items: unknown[], element: HTMLElement): HTMLElement => {
    const { id = ++lastId, box = element.ownerDocument.createElement('div') } = this.#shown.get(element) ?? {};
    box.style.display = 'contents';
    this.#shown.set(element, { id, box, value, items });
    this.onChange?.();
    return box;
  };

  /** Returns the headings that the list still has. */
  read(): Heading[] {
    for (const [element, { box }] of this.#shown)
      if (!element.parentNode || box.parentNode !== element) this.#shown.delete(element);
    return [...this.#shown.values()];
  }
}
