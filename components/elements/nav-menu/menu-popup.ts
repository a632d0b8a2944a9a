import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { pushLayer } from '../../overlay/dismiss-stack.js';
import { hidePopover } from '../../overlay/hide-popover.js';
import { clamp } from '../../util/numbers.js';
import type { Anchor, PositionOptions } from '../../overlay/position.js';
import { encloses, focusedElement } from '../../dom/tree.js';
import type { Point } from './model/pointer-direction.js';

export type Side = 'left' | 'right';

export interface ShowOptions {
  readonly anchor: Anchor;
  /** The button that opened the menu. It gets the focus back when the menu closes. */
  readonly button: HTMLElement | undefined;
  /** The area of a context menu. It gets the focus back if the element that had it is gone, such as a list's row. */
  readonly area: HTMLElement | null;
  /** Whether the menu opens beside the anchor. Otherwise it opens below. */
  readonly isBeside: boolean;
  /** Returns the side to try first, which is the side that the parent menu opened to. */
  side(): Side;
  boundary(): Element | null;
}

/** The surface's padding plus its border. A submenu moves up by this much, to align its first item with its opener. */
const SURFACE_INSET = 5;

export function anchorAt({ x, y }: Point, page: Document): Anchor {
  const { documentElement: root } = page;
  return {
    getBoundingClientRect: () => new DOMRect(clamp(1, x, root.clientWidth - 1), clamp(1, y, root.clientHeight - 1)),
  };
}

/** Shows, positions and hides one menu of a cascade. */
export class MenuPopup {
  /** The side that this menu's submenus open to. It is undefined until the menu has been positioned. */
  side: Side | undefined;
  showing: ShowOptions | undefined;
  readonly surface: HTMLElement;
  readonly #dismiss: () => void;
  #follower: AnchorFollower | undefined;
  #removeLayer: (() => void) | undefined;
  #focusBefore: HTMLElement | null = null;

  constructor(surface: HTMLElement, dismiss: () => void) {
    this.surface = surface;
    this.#dismiss = dismiss;
    // Windows sends this event when the Menu key is released, and by then the focus is in the menu.
    surface.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  get hasFocus(): boolean {
    return encloses(this.surface, focusedElement(this.surface));
  }

  /** Resolves when the menu has been positioned. */
  show(showing: ShowOptions): Promise<void> {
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
        // A menu closes when its anchor is hidden. If it has not been shown yet, it waits for the anchor instead.
        if (!placed && this.side) this.#dismiss();
        else if (placed) this.side = (/^(left|right)/.exec(placed)?.[0] as Side | undefined) ?? showing.side();
      },
    );
    this.#removeLayer ??= pushLayer({ surface, anchors, isMenu: true, dismiss: this.#dismiss });
    surface.hidden = false;
    surface.togglePopover?.(true);
    return this.#follower.update();
  }

  reposition(): void {
    void this.#follower?.update();
  }

  hide(): void {
    if (!this.showing) return;
    const focusTarget = this.#focusBefore?.isConnected ? this.#focusBefore : this.showing.area;
    this.#follower?.stop();
    this.#removeLayer?.();
    this.showing = this.side = this.#follower = this.#removeLayer = undefined;
    if (this.hasFocus) focusTarget?.focus({ preventScroll: true });
    hidePopover(this.surface);
  }

  #options({ button, isBeside, side, boundary }: ShowOptions): PositionOptions {
    if (!isBeside) return { placement: 'bottom-start', offset: 4, boundary: boundary() };
    const [offset, lead] = button ? [SURFACE_INSET - 2, SURFACE_INSET] : [2, 0];
    return { placement: `${side()}-start`, offset, lead, overlaps: true, boundary: boundary() };
  }
}
