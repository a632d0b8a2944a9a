import { make } from '../../dom/make.js';
import type { Size } from '../../dom/measure.js';

/** The shadow tree. */
export class FitParts {
  readonly host: HTMLElement;
  /** As large as the host's content box. It scrolls what cannot be made to fit. */
  readonly room: HTMLElement = make('div', 'room');
  /** Holds the content. */
  readonly stage: HTMLElement = this.room.appendChild(make('slot'));
  /** What the content was last fitted to. A height that the content has changed since is left out. */
  fittedTo: Partial<Size> = {};
  #strut: HTMLElement | undefined;
  #isScrolling = false;

  constructor(host: HTMLElement, root: ParentNode) {
    this.host = host;
    root.append(this.room);
  }

  get isScrolling(): boolean {
    return this.#isScrolling;
  }

  /** Gives a host with no height one that suits the scaled content. Made on first use, as most text needs none. */
  get strut(): HTMLElement {
    if (!this.#strut) this.room.after((this.#strut = make('div', 'strut')));
    return this.#strut;
  }

  /** Lets the user reach, by keyboard too, what does not fit. */
  setScrolling(across: boolean, down: boolean): void {
    if (!across && !down && !this.#isScrolling) return;
    const { room } = this;
    this.#isScrolling = across || down;
    room.classList.toggle('across', across);
    room.classList.toggle('down', down);
    if (this.#isScrolling) room.tabIndex = 0;
    else room.removeAttribute('tabindex');
  }
}
