// Works out from the trees which children show, and beside which others.
import type { Dock } from '../dock-window/protocol.js';
import { type Split, groupsOf, isGroup, prune } from './model/tree.js';
import type { FullPlacement, Placements } from './placements.js';

/** The place of one open child. */
export interface Seat {
  readonly child: HTMLElement;
  readonly id: string;
  readonly placement: FullPlacement & { dock: Dock };
  /** The open windows of its pane, or the child alone. */
  readonly tabs: readonly HTMLElement[];
  /** The one of `tabs` that shows. */
  readonly front: HTMLElement;
  /** The open part of its tree, if that has more than one pane. */
  readonly split?: Split;
  /** Whether it is folded to a strip. */
  readonly isFolded: boolean;
}

export const canFold = ({ floating, dock }: FullPlacement): boolean => !floating && dock !== 'fill';

/** `folds` is false if there can be no strips. The seats are in the order of `open`. */
export function seatsOf(open: readonly HTMLElement[], placements: Placements, folds: boolean): Map<HTMLElement, Seat> {
  const seats = new Map<HTMLElement, Seat>();
  for (const child of open) {
    const placement = placements.of(child);
    const isFolded = folds && !!placement.autoHide && canFold(placement) && child !== placements.maximized;
    seats.set(child, { child, id: placements.idOf(child), placement, tabs: [child], front: child, isFolded });
  }
  return seatInTrees(seats, placements);
}

/** Returns the seats with what the trees now say of them. */
export function seatInTrees(before: ReadonlyMap<HTMLElement, Seat>, placements: Placements): Map<HTMLElement, Seat> {
  const seats = new Map(before);
  const childOf = (id: string): HTMLElement => placements.childOf(id)!;
  for (const tree of placements.forest.trees) {
    const view = prune(tree, (id) => seats.get(childOf(id))?.isFolded === false);
    if (!view) continue;
    const split = isGroup(view) ? undefined : view;
    for (const group of groupsOf(view)) {
      const [tabs, front] = [group.tabs.map(childOf), childOf(group.selected)];
      for (const child of tabs) seats.set(child, { ...seats.get(child)!, tabs, front, split });
    }
  }
  return seats;
}
