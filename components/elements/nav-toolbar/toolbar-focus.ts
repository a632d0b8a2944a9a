import { focusable } from 'tabbable';
import { hasCommandKey, isTaken, keepsItsKeys } from '../../input/keys.js';
import { type Flow, RovingFocus, indexForKey } from '../../a11y/roving-focus.js';
import { ancestorsOf, focusedElement } from '../../dom/tree.js';

/** Things inside an item that look after their own focus. */
const SELF_MANAGED =
  '[popover], dialog, [role=toolbar], [role=menu], [role=listbox], [role=list], [role=tree], [role=grid]';

/** Makes one run of items, the bar or its menu, a single tab stop in which the arrows move. */
export class ToolbarFocus {
  readonly #roving = new RovingFocus();
  readonly #flow: () => Flow;
  #items: readonly Element[] = [];
  #controls: HTMLElement[] = [];
  #current: HTMLElement | undefined;

  constructor(container: HTMLElement, flow: () => Flow) {
    this.#flow = flow;
    container.addEventListener('keydown', (event) => this.#onKeyDown(event));
    // A control that is not known yet was inert or invisible when the toolbar last looked.
    container.addEventListener('focusin', () => (this.#focused() ? this.#placeStops() : this.setItems(this.#items)));
    container.addEventListener('focusout', () => this.#placeStops());
  }

  get controls(): readonly HTMLElement[] {
    return this.#controls;
  }

  /** Finds the controls in these items, which must be showing. */
  setItems(items: readonly Element[]): void {
    this.#items = items;
    this.#controls = items.flatMap((item) =>
      (focusable(item, { includeContainer: true, getShadowRoot: true }) as HTMLElement[]).filter((control) => {
        const path = [control, ...ancestorsOf(control)];
        const isNested = path.slice(0, path.indexOf(item) + 1).some((each) => each.matches(SELF_MANAGED));
        return !isNested && !this.#roving.isOptedOut(control);
      }),
    );
    this.#placeStops();
  }

  release(): void {
    this.#items = this.#controls = [];
    this.#roving.release();
  }

  #focused(): HTMLElement | undefined {
    const focused = this.#controls[0] && focusedElement(this.#controls[0]);
    return this.#controls.find((control) => control === focused);
  }

  #placeStops(): void {
    const controls = this.#controls;
    const focused = this.#focused();
    const current = focused ?? controls.find((control) => control === this.#current) ?? controls[0];
    this.#current = current;
    if (focused && keepsItsKeys(focused)) {
      // The arrows cannot leave a field, so from there Tab leads to its neighbours.
      const index = controls.indexOf(focused);
      this.#roving.setStops(controls, controls[index - 1], focused, controls[index + 1]);
    } else this.#roving.setStops(controls, focused ?? this.#checkedTwin(current) ?? current);
  }

  /** Tab passes over a radio button when another of its group is checked. */
  #checkedTwin(control: HTMLElement | undefined): HTMLElement | undefined {
    if (!control?.matches('input[type=radio][name]')) return undefined;
    return this.#controls.find(
      (other) => other.matches(':checked') && other.getAttribute('name') === control.getAttribute('name'),
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (
      isTaken(event) ||
      hasCommandKey(event) ||
      event.altKey ||
      indexForKey(event.key, this.#flow(), 0, 1) === undefined
    )
      return;
    // A control may have come or gone inside an item's shadow root, where no observer sees it.
    this.setItems(this.#items);
    const focused = this.#focused();
    if (!focused || keepsItsKeys(focused)) return;
    const { length } = this.#controls;
    const index = indexForKey(event.key, this.#flow(), this.#controls.indexOf(focused), length)!;
    event.preventDefault();
    this.#controls.at(index % length)!.focus();
  }
}
