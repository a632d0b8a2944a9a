import { FontSamples } from '../../dom/font-samples.js';
import { make } from '../../dom/make.js';
import type { LayoutJob } from '../../layout/layout-job.js';

/** The elements of the shadow tree, and the layout that measures them. */
export class FitParts {
  readonly host: HTMLElement;
  readonly layout: LayoutJob;
  /** This box is as large as the host's content box. It scrolls content that cannot fit. */
  readonly room: HTMLElement = make('div', 'room');
  /** Holds the content. */
  readonly stage: HTMLElement = this.room.appendChild(make('slot'));
  #strut: HTMLElement | undefined;
  #fontSamples: FontSamples | undefined;
  #isScrolling = false;

  constructor(host: HTMLElement, root: ParentNode, layout: LayoutJob) {
    this.layout = layout;
    this.host = host;
    root.append(this.room);
  }

  get isScrolling(): boolean {
    return this.#isScrolling;
  }

  /**
   * The strut gives a host with no height one that suits the scaled content. It is created on first use, because most
   * text does not need it.
   */
  get strut(): HTMLElement {
    if (!this.#strut) this.room.after((this.#strut = make('div', 'strut')));
    return this.#strut;
  }

  get fontSamples(): FontSamples {
    return (this.#fontSamples ??= new FontSamples(this.room.parentNode!));
  }

  /** Lets the user scroll to content that does not fit, also with the keyboard. */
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
