import { type Portal, Portals } from './portals.js';

interface Group {
  readonly value: unknown;
  readonly items: unknown[];
}

export type Heading = Portal<Group>;

/** The headings of a list's groups. */
export class Headings extends Portals<Group> {
  /** This becomes the list's `renderGroup`. */
  readonly render = (value: unknown, items: unknown[], box: HTMLElement): HTMLElement =>
    this.show(box, { value, items });

  protected override isGone(box: HTMLElement): boolean {
    return !box.parentNode;
  }
}
