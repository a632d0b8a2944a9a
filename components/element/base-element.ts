import { type CSSResult, type CSSResultGroup, ReactiveElement, css } from '@lit/reactive-element';
import { hasLayout } from '../dom/has-layout.js';
import { expectAnyResize, queuedJobsDone } from '../layout/layout-scheduler.js';
import { featureLoadsOf } from './feature.js';
import type * as PageUnload from './features/page-unload.js';

const baseStyles = css`
  :host {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

const importPageUnload = (): Promise<typeof PageUnload> => import('./features/page-unload.js');

/** The types of event that have had a listener on each element. */
const listenedTypes = new WeakMap<Element, Set<unknown>>();

/** Adds typed listeners for an element's own events. `Details` maps each event's name to its `detail`. */
export interface BaseElement<Details = object> {
  addEventListener<K extends keyof Details>(
    type: K,
    listener: (event: CustomEvent<Details[K]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<K extends keyof Details>(
    type: K,
    listener: (event: CustomEvent<Details[K]>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}

/** The base of every Mullion element. An element with a fixed shadow tree extends it directly, and needs no lit-html. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- it only adds overloads
export class BaseElement<Details = object> extends ReactiveElement {
  readonly #states = hasLayout ? this.attachInternals().states : new Set<string>();
  #addedStyles: readonly CSSResult[] = [];

  // A method in the class would replace the typed overloads above.
  static {
    this.prototype.addEventListener = function (this: BaseElement, ...args: unknown[]): void {
      listenedTypes.set(this, (listenedTypes.get(this) ?? new Set()).add(args[0]));
      this.listenerAdded?.(args[0]);
      Reflect.apply(ReactiveElement.prototype.addEventListener, this, args);
    };
  }

  protected static override finalizeStyles(styles?: CSSResultGroup): (CSSResult | CSSStyleSheet)[] {
    return super.finalizeStyles([baseStyles, styles ?? []]);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // A constructed style sheet belongs to one document, and the browser drops it on the way to another.
    const view = hasLayout && this.ownerDocument.defaultView;
    const root = this.renderRoot as ShadowRoot;
    if (view && !(this.hasUpdated && root.adoptedStyleSheets[0] instanceof view.CSSStyleSheet)) this.#adoptStyles();
    // Without this code the element works the same, so a failure to fetch it is ignored.
    if (view && view.document !== document)
      Promise.resolve(importPageUnload()).then(
        (module) => module.disconnectOnUnload(this),
        () => {},
      );
    // The first update runs at once, so that the page can focus or measure a child straight after inserting the element.
    if (!this.hasUpdated) this.performUpdate();
  }

  /** Adds the styles of a feature after the element's own. Adding the same styles again does nothing. */
  protected addStyles(styles: CSSResult): void {
    if (this.#addedStyles.includes(styles)) return;
    this.#addedStyles = [...this.#addedStyles, styles];
    const root = this.renderRoot as ShadowRoot | undefined;
    if (hasLayout && root && this.ownerDocument.defaultView)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheetOf(styles)];
  }

  #adoptStyles(): void {
    const { elementStyles } = this.constructor as typeof ReactiveElement;
    const styles = [...(elementStyles as CSSResult[]), ...this.#addedStyles];
    (this.renderRoot as ShadowRoot).adoptedStyleSheets = styles.map((style) => this.#sheetOf(style));
  }

  #sheetOf(style: CSSResult): CSSStyleSheet {
    if (this.ownerDocument === document) return style.styleSheet!;
    const sheet = new this.ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(style.cssText);
    return sheet;
  }

  /** Lit's own method adopts this window's style sheets, which throws in another window's document. */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
    root.append(...this.createNodes());
    return root;
  }

  /** Returns the nodes that are always in the shadow tree. */
  protected createNodes(): Node[] {
    return [];
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // An update or a layout may ask for a feature, whose arrival starts another update.
    for (let awaited: Promise<unknown> | undefined; ;) {
      const isSettled = await super.getUpdateComplete();
      await queuedJobsDone();
      if (featureLoadsOf(this) === awaited) return isSettled;
      await (awaited = featureLoadsOf(this));
    }
  }

  /** Lets an element fetch the code that only a listener for this type of event needs. */
  protected listenerAdded?(type: unknown): void;

  /** Returns false if a listener cancelled the event. */
  protected emit<K extends keyof Details & string>(type: K, detail: Details[K], cancelable = false): boolean {
    if (listenedTypes.get(this)?.has(type)) expectAnyResize(this);
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable }));
  }

  protected setState(name: string, isOn: boolean): void {
    if (isOn) this.#states.add(name);
    else this.#states.delete(name);
  }

  /** Finds a node of the shadow tree. Use it only for nodes that are always rendered. */
  protected node<T extends HTMLElement = HTMLElement>(selector: string): T {
    return this.renderRoot.querySelector<T>(selector)!;
  }
}
