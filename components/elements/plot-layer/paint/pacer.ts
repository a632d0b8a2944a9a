// Decides when the plot draws: at most about once a frame, never while the previous picture is being painted, and only
// while the plot can be seen.
import type { ReactiveController, ReactiveElement } from 'lit';
import { hasLayout } from '../../../dom/has-layout.js';
import { hiddenReasonOf } from '../../../dom/hidden-reason.js';
import { watchNearViewport } from '../../../observe/near-viewport.js';
import { PageChanges } from '../../../observe/page-changes.js';
import { pageEvent, visibilityChanges } from '../../../observe/shared-source.js';
import { windowOf } from '../../../dom/tree.js';

/**
 * A picture that is requested within this many milliseconds of the previous one waits for an animation frame. A later
 * one starts at once, which saves the page the cost of a frame.
 */
const MIN_INTERVAL = 10;

const printStarts = pageEvent('beforeprint', (page) => page.defaultView);
const printEnds = pageEvent('afterprint', (page) => page.defaultView);

/** Tracks one picture from its request until it is on the screen. */
class PendingPicture {
  finish!: (outcome?: Promise<void>) => void;
  readonly painted = new Promise<void>((resolve) => (this.finish = resolve));
  shown: Promise<void> | undefined;
}

interface PacerOptions {
  /**
   * Returns a function that starts a picture, or `undefined` if that is not possible yet. `painted()` must be called
   * when the picture is done. An urgent picture is painted synchronously.
   */
  prepare(isUrgent: boolean): (() => void) | undefined;
  /** See `Surface.whenPresented`. */
  whenPresented(): Promise<boolean>;
  /** Called when the host comes near the viewport. */
  onNear(): void;
}

export class Pacer implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: PacerOptions;
  readonly #changes = new PageChanges(() => this.drawIfNeeded());
  /** The picture that will show the changes that have not been drawn yet. */
  #next: PendingPicture | undefined = new PendingPicture();
  #last: PendingPicture | undefined;
  #isPainting = false;
  #isWaitingForFrame = false;
  #drawnAt = -Infinity;
  #isNear = false;
  #isPrinting = false;
  #stops: (() => void)[] = [];

  constructor(host: ReactiveElement, options: PacerOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  get drawn(): Promise<void> {
    if (!hasLayout) return Promise.resolve();
    const picture = (this.#next ?? this.#last)!;
    return (picture.shown ??= this.#whenOnScreen(picture));
  }

  invalidate(): void {
    this.#next ??= new PendingPicture();
  }

  readonly drawIfNeeded = (): void => {
    if (!this.#next || this.#isPainting) return;
    // A printout also shows what was never scrolled into view, and printing does not wait for a frame or a worker.
    if (this.#isPrinting && !hiddenReasonOf(this.#host)) return this.#start(true);
    if (this.#isWaitingForFrame || !this.#canBeSeen()) return;
    this.#isWaitingForFrame = performance.now() - this.#drawnAt < MIN_INTERVAL;
    if (this.#isWaitingForFrame) return void windowOf(this.#host).requestAnimationFrame(this.#onFrame);
    this.#start(false);
  };

  painted(): void {
    this.#isPainting = false;
    this.#last!.finish();
    this.drawIfNeeded();
  }

  /** Call this when the last picture is gone or will never arrive. Its promise then waits for the next picture. */
  discardPicture(): void {
    this.invalidate();
    this.#last?.finish(this.#next!.painted);
    this.#isPainting = false;
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    this.#stops = [
      watchNearViewport([this.#host], (isNear) => {
        this.#isNear = isNear;
        if (isNear) this.#options.onNear();
      }),
      visibilityChanges.listen(page, this.drawIfNeeded),
      printStarts.listen(page, this.#beforePrint),
      printEnds.listen(page, this.#afterPrint),
    ];
  }

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    this.#changes.watch();
    this.#isNear = this.#isWaitingForFrame = this.#isPrinting = false;
  }

  #start(isUrgent: boolean): void {
    const draw = this.#options.prepare(isUrgent);
    if (!draw) return;
    this.#last = this.#next;
    this.#next = undefined;
    this.#isPainting = true;
    draw();
    this.#drawnAt = performance.now();
  }

  readonly #beforePrint = (): void => {
    this.#isPrinting = true;
    this.drawIfNeeded();
  };

  readonly #afterPrint = (): void => {
    this.#isPrinting = false;
  };

  readonly #onFrame = (): void => {
    this.#isWaitingForFrame = false;
    this.#drawnAt = -Infinity;
    this.drawIfNeeded();
  };

  async #whenOnScreen(picture: PendingPicture): Promise<void> {
    await picture.painted;
    if (!(await this.#options.whenPresented())) return this.drawn;
    // The pixels are part of the page's next frame, which is on the screen when the frame after it begins.
    for (let count = 0; count < 2; count++)
      await new Promise((resolve) => windowOf(this.#host).requestAnimationFrame(resolve));
  }

  #canBeSeen(): boolean {
    if (!this.#isNear || this.#host.ownerDocument.hidden) return false;
    const concealment = hiddenReasonOf(this.#host);
    // No event reports that a fade-in has started, so a transparent plot gets its first picture in advance.
    const isConcealed = !!concealment && (concealment !== 'transparent' || !!this.#last);
    this.#changes.watch(isConcealed ? this.#host : null);
    return !isConcealed;
  }
}
