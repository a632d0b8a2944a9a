import { type CSSResult, type CSSResultGroup, ReactiveElement, css } from '@lit/reactive-element';
import { queuedJobsDone } from '../layout/layout-scheduler.js';
import { featureLoadsOf } from './feature.js';

const baseStyles = css`
  :host {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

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

/** What every Mullion element has in common. One with a fixed shadow tree extends this, and needs no lit-html. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- it only adds overloads
export class BaseElement<Details = object> extends ReactiveElement {
  readonly #states = this.attachInternals().states;

  protected static override finalizeStyles(styles?: CSSResultGroup): (CSSResult | CSSStyleSheet)[] {
    return super.finalizeStyles([baseStyles, styles ?? []]);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptStyles();
    // At once, so that the page can focus or measure a child straight after inserting the element.
    if (!this.hasUpdated) this.performUpdate();
  }

  #adoptStyles(): void {
    const root = this.renderRoot as ShadowRoot;
    const view = this.ownerDocument.defaultView;
    // A constructed style sheet belongs to one document, and is dropped on the way to another.
    if (!view || (this.hasUpdated && root.adoptedStyleSheets[0] instanceof view.CSSStyleSheet)) return;
    const { elementStyles } = this.constructor as typeof ReactiveElement;
    root.adoptedStyleSheets = (elementStyles as CSSResult[]).map((style) => {
      if (this.ownerDocument === document) return style.styleSheet!;
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(style.cssText);
      return sheet;
    });
  }

  /** Lit's own would adopt this window's style sheets, which throws in another's document. */
  protected override createRenderRoot(): ShadowRoot {
    return this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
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

  /** Returns false if a listener cancelled the event. */
  protected emit<K extends keyof Details & string>(type: K, detail: Details[K], cancelable = false): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable }));
  }

  protected setState(name: string, isOn: boolean): void {
    if (isOn) this.#states.add(name);
    else this.#states.delete(name);
  }

  /** A node of the shadow tree that is always rendered. */
  protected node<T extends HTMLElement = HTMLElement>(selector: string): T {
    return this.renderRoot.querySelector<T>(selector)!;
  }
}
