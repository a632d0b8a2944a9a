import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { pushLayer } from '../../overlay/dismiss-stack.js';
import { hidePopover } from '../../overlay/hide-popover.js';
import { clamp } from '../../util/numbers.js';
import type { Anchor, PositionOptions } from '../../overlay/position.js';
import { encloses, focusedElement } from '../../dom/tree.js';
import type { Spot } from './model/pointer-direction.js';

export type Side = 'left' | 'right';

export interface Showing {
  readonly anchor: Anchor;
  /** The button that it belongs to, which gets the focus back. */
  readonly button: HTMLElement | undefined;
  /** Gets it if what had it is gone, as a list's row may be. */
  readonly area: HTMLElement | null;
  /** Beside the anchor, or else below it. */
  readonly isBeside: boolean;
  /** The way that the cascade has been going. */
  side(): Side;
  boundary(): Element | null;
}

/** The surface's padding and border, by which a submenu's first item lines up with the one that it came from. */
const RIM = 5;

export function anchorAt({ x, y }: Spot, page: Document): Anchor {
  const { documentElement: root } = page;
  return {
    getBoundingClientRect: () => new DOMRect(clamp(1, x, root.clientWidth - 1), clamp(1, y, root.clientHeight - 1)),
  };
}

/** Shows, places and hides one menu of a cascade. */
export class MenuPopup {
  /** The way that its submenus go, once it is in place. */
  side: Side | undefined;
  showing: Showing | undefined;
  readonly surface: HTMLElement;
  readonly #dismiss: () => void;
  #follower: AnchorFollower | undefined;
  #leaveStack: (() => void) | undefined;
  #focusBefore: HTMLElement | null = null;

  constructor(surface: HTMLElement, dismiss: () => void) {
    this.surface = surface;
    this.#dismiss = dismiss;
    // Windows sends this when the Menu key comes up, by when the focus is here.
    surface.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  get hasFocus(): boolean {
    return encloses(this.surface, focusedElement(this.surface));
  }

  /** Resolves when it is in place. */
  show(showing: Showing): Promise<void> {
    const { surface } = this;
    const anchors = (): Element[] => (this.showing?.button ? [this.showing.button] : []);
    if (!this.hasFocus) this.#focusBefore = showing.button ?? (focusedElement(surface) as HTMLElement | null);
    this.showing = showing;
    this.side = undefined;
    this.#follower?.stop();
    this.#follower = new AnchorFollower(
      showing.anchor,
      surface,
      () => this.#options(showing),
      (placed) => {
        // One that has yet to be seen waits for its anchor.
        if (!placed && this.side) this.#dismiss();
        else if (placed) this.side = (/^(left|right)/.exec(placed)?.[0] as Side | undefined) ?? showing.side();
      },
    );
    this.#leaveStack ??= pushLayer({ surface, anchors, isMenu: true, dismiss: this.#dismiss });
    surface.hidden = false;
    surface.togglePopover(true);
    return this.#follower.update();
  }

  reposition(): void {
    void this.#follower?.update();
  }

  hide(): void {
    if (!this.showing) return;
    const heir = this.#focusBefore?.isConnected ? this.#focusBefore : this.showing.area;
    this.#follower?.stop();
    this.#leaveStack?.();
    this.showing = this.side = this.#follower = this.#leaveStack = undefined;
    if (this.hasFocus) heir?.focus({ preventScroll: true });
    hidePopover(this.surface);
  }

  #options({ button, isBeside, side, boundary }: Showing): PositionOptions {
    if (!isBeside) return { placement: 'bottom-start', offset: 4, boundary: boundary() };
    const [offset, lead] = button ? [RIM - 2, RIM] : [2, 0];
    return { placement: `${side()}-start`, offset, lead, overlaps: true, boundary: boundary() };
  }
}
