import { AnchorFollower } from '../../../overlay/anchor-follower.js';
import { pushLayer } from '../../../overlay/dismiss-stack.js';
import { hidePopover } from '../../../overlay/hide-popover.js';
import type { Placement } from '../../../overlay/position.js';
import { encloses, focusedElement, isElement } from '../../../dom/tree.js';

export { styles } from './overflow-menu.styles.js';

/** A click on one of these controls closes the menu, unless the control opens a popup of its own. */
const COMMAND = 'button, a[href], [role=button], [role=menuitem], input:is([type=button], [type=submit], [type=reset])';
const OPENS_POPUP =
  '[aria-haspopup]:not([aria-haspopup=false], [aria-haspopup=dialog]), [aria-expanded], [popovertarget]';

/** Which control gets the focus when the menu opens: the first, the last or none. */
export type FocusIndex = 0 | -1 | null;

export interface MenuOwner {
  placement(): Placement;
  /** The menu calls this after it has opened, and after it has closed. */
  toggled(): void;
  controls(): readonly HTMLElement[];
}

/** Opens, positions and closes the toolbar's menu. */
export class OverflowMenu {
  readonly #button: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #owner: MenuOwner;
  #opened: { follower: AnchorFollower; removeLayer: () => void } | undefined;
  /** The element that had the focus before the user pressed the more button. */
  #focusBefore: Element | null = null;
  #lastPress: Event | undefined;

  constructor(button: HTMLElement, surface: HTMLElement, owner: MenuOwner) {
    this.#button = button;
    this.#surface = surface;
    this.#owner = owner;
    button.addEventListener('mousedown', () => (this.#focusBefore = focusedElement(button)));
    surface.addEventListener('mousedown', (event) => (this.#lastPress = event), true);
    surface.addEventListener('click', (event) => this.#onClick(event), true);
    surface.addEventListener('focusout', ({ relatedTarget }) => this.#onFocusMoved(relatedTarget));
  }

  get isOpen(): boolean {
    return !!this.#opened;
  }

  reposition(): void {
    void this.#opened?.follower.update();
  }

  close(): void {
    const opened = this.#opened;
    if (!opened) return;
    this.#opened = this.#lastPress = undefined;
    this.#focusBefore = null;
    opened.follower.stop();
    opened.removeLayer();
    if (encloses(this.#surface, focusedElement(this.#surface))) this.#button.focus();
    hidePopover(this.#surface);
    this.#button.ariaExpanded = 'false';
    this.#owner.toggled();
  }

  async open(focusIndex: FocusIndex): Promise<void> {
    const [anchor, surface] = [this.#button, this.#surface];
    if (!this.#opened) {
      const options = (): { placement: Placement; offset: number } => ({
        placement: this.#owner.placement(),
        offset: 6,
      });
      this.#opened = {
        follower: new AnchorFollower(anchor, surface, options, (placed) => placed || this.close()),
        removeLayer: pushLayer({ surface, anchors: () => [anchor], isMenu: true, dismiss: () => this.close() }),
      };
      surface.hidden = false;
      surface.showPopover?.();
      anchor.ariaExpanded = 'true';
      this.#owner.toggled();
    }
    await this.#opened?.follower.update();
    if (focusIndex !== null) this.#owner.controls().at(focusIndex)?.focus();
  }

  #onClick(event: MouseEvent): void {
    const control = this.#owner.controls().find((each) => event.composedPath().includes(each));
    if (!control?.matches(COMMAND) || control.matches(`${OPENS_POPUP}, [aria-disabled=true]`)) return;
    // The focus moves before the page's listener runs. If that opens a dialog, the dialog later returns the focus to
    // where it is now, and not to a hidden item.
    this.#moveFocusOut(event.detail > 0 && !!this.#lastPress?.defaultPrevented);
    // The menu stays open if the command has focused another of its controls, such as an invalid field.
    const isInUse = (): boolean => this.#owner.controls().some((each) => each !== control && each.matches(':focus'));
    control.addEventListener('click', () => isInUse() || this.close(), { once: true });
  }

  /** If the page has prevented `mousedown`, the focus belongs where it was before the menu opened. */
  #moveFocusOut(isPressPrevented: boolean): void {
    const surface = this.#surface;
    const isAstray = (): boolean => {
      const focused = focusedElement(surface);
      return focused === surface.ownerDocument.body || encloses(surface, focused);
    };
    if (isPressPrevented && isAstray()) (this.#focusBefore as HTMLElement | null)?.focus({ preventScroll: true });
    if (isAstray()) this.#button.focus();
  }

  #onFocusMoved(to: EventTarget | null): void {
    // The menu stays open while an item is expanded, because that item's popover may be anywhere in the page.
    const staysOpen = !isElement(to) || to === this.#button || encloses(this.#surface, to);
    if (!staysOpen && !this.#owner.controls().some((control) => control.ariaExpanded === 'true')) this.close();
  }
}
