import { canKeepFocus, focusFirstIn, tryFocus } from '../a11y/move-focus.js';
import { isFocusOutsideFrame } from '../dom/frames.js';
import { ancestorsOf, encloses, focusedElement, rootOf } from '../dom/tree.js';
import { PageChanges } from '../observe/page-changes.js';

const bySurface = new WeakMap<Element, SurfaceFocus>();

/** Keeps the focus from falling to the body when a floating surface goes, or when the focused element in it does. */
export class SurfaceFocus {
  readonly #surface: HTMLElement;
  readonly #replacement: (() => Element | undefined) | undefined;
  readonly #changes = new PageChanges(() => this.check());
  /** The element that has the focus in the surface, or that has just lost it by being removed, disabled or hidden. */
  #last: Element | undefined;
  /** Where the focus goes back to, best first. The list is made early, as a removed element has no ancestors. */
  #places: Element[] = [];

  /** `replacement` returns what takes over from an element that cannot keep the focus. The default is the surface. */
  constructor(surface: HTMLElement, replacement?: () => Element | undefined) {
    this.#surface = surface;
    this.#replacement = replacement;
    bySurface.set(surface, this);
    surface.addEventListener('focusin', (event) => {
      const { host } = rootOf(surface) as ShadowRoot;
      const from = event.relatedTarget as Element | null;
      if (!encloses(host, from)) this.remember(from);
      // If the focus came from nowhere, only a keyboard user is given a control nearby. A field would raise a phone's keyboard.
      if ((event.target as Element).matches(':focus-visible')) this.remember(host);
      this.check();
    });
  }

  /** The element in the surface that has the focus, or that had it when it fell to the body. */
  get held(): Element | undefined {
    const focused = focusedElement(this.#surface);
    const page = this.#surface.ownerDocument;
    const hasFallen = focused === page.body && this.#last && !canKeepFocus(this.#last);
    const held = hasFallen ? this.#last : encloses(this.#surface, focused) ? focused! : undefined;
    return held && isFocusOutsideFrame(page) ? undefined : held;
  }

  /** Sets where the focus goes back to, unless that is known already. */
  remember(origin: Element | null): void {
    if (!origin || this.#places.length > 0 || origin === origin.ownerDocument.body || encloses(this.#surface, origin))
      return;
    // If the origin is in a surface that has closed by then, the focus goes where that surface would have sent it.
    this.#places = [origin, ...ancestorsOf(origin)].flatMap((each) => {
      const outer = bySurface.get(each);
      return outer ? [each, ...outer.#places] : each;
    });
  }

  /** Focuses the origin, or else `owner`, or else the control nearest to the origin. Returns whether any took it. */
  giveBack(owner?: Element | null): boolean {
    const places = this.#places;
    return [places[0], owner].some(tryFocus) || places.some((place) => focusFirstIn(place) || tryFocus(place));
  }

  /** Call it when the surface has closed. */
  forget(): void {
    this.#places = [];
    this.#follow(undefined);
  }

  /** Moves the focus on if its element cannot keep it. Browsers send no event for that, so any change is checked. */
  check(): void {
    const { held } = this;
    // A surface inside this one looks after its own focus.
    const nearest = held && [held, ...ancestorsOf(held)].find((each) => bySurface.has(each));
    const own = held === this.#last || nearest === this.#surface ? held : undefined;
    this.#follow(own);
    if (!own || canKeepFocus(own)) return;
    if (![this.#replacement?.(), this.#surface].some(tryFocus)) this.giveBack();
  }

  #follow(element: Element | undefined): void {
    this.#last = element;
    this.#changes.watch(element);
  }
}
