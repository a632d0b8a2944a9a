import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { pushLayer } from '../../overlay/dismiss-stack.js';
import { SurfaceFocus } from '../../overlay/surface-focus.js';
import { keepPopoverOpenOnPress } from '../../overlay/popover-branch.js';
import { hidePopover } from '../../overlay/hide-popover.js';
import { missingZoomOf } from '../../dom/client-rect.js';
import { clamp } from '../../util/numbers.js';
import { type Anchor, type PositionOptions, anchorElement } from '../../overlay/position.js';
import { focusedElement } from '../../dom/tree.js';
import { elementUnder, watchScrollUnder } from './scroll-under.js';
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
/** A submenu that opens below its item leaves this much of the parent menu uncovered. */
const INDENT = 24;

export function anchorAt(point: Point, menu: Element): Anchor {
  const { documentElement: root } = menu.ownerDocument;
  // Older WebKit multiplies the menu's position by the zoom around it.
  const zoom = missingZoomOf(menu);
  const [x, y] = [point.x / zoom, point.y / zoom];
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
  readonly focus: SurfaceFocus;
  readonly #dismiss: () => void;
  #follower: AnchorFollower | undefined;
  #removeLayer: (() => void) | undefined;
  #stopWatchingScroll: (() => void) | undefined;
  /** The button, or the element that a context menu opened over. */
  #source: Element | undefined;
  /** Whether a submenu opens below its item, because neither side has room. */
  #isBelow = false;

  /** `neighbour` returns the item that gets the focus when the focused one is removed, disabled or hidden. */
  constructor(surface: HTMLElement, dismiss: () => void, neighbour: () => Element | undefined) {
    this.focus = new SurfaceFocus(surface, neighbour);
    this.surface = surface;
    this.#dismiss = dismiss;
    // Windows sends this event when the Menu key is released, and by then the focus is in the menu.
    surface.addEventListener('contextmenu', (event) => event.preventDefault());
    keepPopoverOpenOnPress(surface.parentElement!, () => this.#source);
  }

  /** Resolves when the menu has been positioned. */
  async show(showing: ShowOptions): Promise<void> {
    const { surface } = this;
    const anchors = (): Element[] => (this.showing?.button ? [this.showing.button] : []);
    const source = (this.#source = anchorElement(showing.anchor) ?? elementUnder(showing.anchor, surface));
    if (!this.focus.held) this.focus.forget();
    this.focus.remember(showing.button ?? focusedElement(surface));
    this.#stopWatchingScroll?.();
    this.#isBelow = false;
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
        if (!placed) return;
        this.side = (/^(left|right)/.exec(placed)?.[0] as Side | undefined) ?? showing.side();
        if (showing.isBeside && showing.button && !this.#isBelow) this.#uncover(showing.button);
      },
    );
    this.#removeLayer ??= pushLayer({ surface, anchors, isMenu: true, dismiss: this.#dismiss });
    surface.hidden = false;
    surface.togglePopover?.(true);
    await this.#follower.update();
    if (this.showing === showing && !showing.button) this.#stopWatchingScroll = watchScrollUnder(source, this.#dismiss);
  }

  /** A submenu that covers its own item would take the click that was meant for that item, and run a command. */
  #uncover(item: Element): void {
    const [own, other] = [this.surface.getBoundingClientRect(), item.getBoundingClientRect()];
    const across = Math.min(own.right, other.right) - Math.max(own.left, other.left);
    this.#isBelow = across > 1 && own.top < other.bottom && own.bottom > other.top;
    if (this.#isBelow) this.reposition();
  }

  reposition(): void {
    void this.#follower?.update();
  }

  hide(): void {
    if (!this.showing) return;
    const { area } = this.showing;
    const { held } = this.focus;
    this.#stopWatchingScroll?.();
    this.#follower?.stop();
    this.#removeLayer?.();
    this.showing = this.side = this.#follower = this.#removeLayer = this.#source = this.#stopWatchingScroll = undefined;
    hidePopover(this.surface);
    if (held) this.focus.giveBack(area);
    this.focus.forget();
  }

  #options({ button, isBeside, side, boundary }: ShowOptions): PositionOptions {
    if (!isBeside) return { placement: 'bottom-start', offset: 4, boundary: boundary() };
    if (this.#isBelow) return { placement: 'bottom-start', offset: 0, lead: -INDENT, boundary: boundary() };
    const [offset, lead] = button ? [SURFACE_INSET - 2, SURFACE_INSET] : [2, 0];
    return { placement: `${side()}-start`, offset, lead, overlaps: true, boundary: boundary() };
  }
}
