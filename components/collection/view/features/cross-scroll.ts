import type { ViewContext } from './view-context.js';

/**
 * A border widens a row's background, and leaves its content as it is. With forced colours, a transparent border would
 * show.
 */
const wideRules = (beyond: number): string =>
  `.header,.footer,.heading,::slotted([data-index]){margin-inline-end:${-beyond}px!important;border-inline-end:${beyond}px solid transparent!important}` +
  `@media (forced-colors:active){.header,.footer,.heading,::slotted([data-index]:not([aria-selected=true])){border-inline-end-color:Canvas!important}}`;

/** Looks after the scroll across the list's direction, which content that is wider than the list makes possible. */
export class CrossScroll {
  readonly #context: ViewContext;
  readonly #property: 'scrollLeft' | 'scrollTop';
  /** A table's rows already span its columns, and rows in lanes must not. */
  readonly #widensRows: boolean;
  #position = 0;
  #beyond = 0;
  #sheet: CSSStyleSheet | undefined;

  constructor(context: ViewContext) {
    const { layout, orientation } = context.arrangement;
    this.#context = context;
    this.#property = orientation === 'vertical' ? 'scrollLeft' : 'scrollTop';
    this.#widensRows = orientation === 'vertical' && !layout.hasLanes && !layout.hasColumns;
  }

  /** Widens the rows by the width that is out of view, so that their backgrounds span the view wherever it is. */
  update(): void {
    const { host } = this.#context.parts;
    this.#position = host[this.#property];
    this.#widenBy(this.#widensRows && this.#position ? host.scrollWidth - host.clientWidth : 0);
  }

  /** Widened rows would keep the list as wide after its content has become narrower. */
  narrow(): void {
    this.#widenBy(0);
  }

  /** The browser loses the position when the list is moved. */
  restore(): void {
    const { host } = this.#context.parts;
    if (this.#position && !host[this.#property])
      host.scrollTo({ [this.#context.direction.cross.start]: this.#position, behavior: 'instant' });
  }

  #widenBy(beyond: number): void {
    if (beyond === this.#beyond) return;
    const { host } = this.#context.parts;
    const root = host.renderRoot as ShadowRoot;
    const others = root.adoptedStyleSheets.filter((each) => each !== this.#sheet);
    this.#beyond = beyond;
    this.#sheet = beyond ? new host.ownerDocument.defaultView!.CSSStyleSheet() : undefined;
    this.#sheet?.replaceSync(wideRules(beyond));
    root.adoptedStyleSheets = this.#sheet ? [...others, this.#sheet] : others;
  }
}
