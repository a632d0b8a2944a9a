// Decides when to draw: about once a frame at most, never while the last picture is under way, and only what can be seen.
import type { ReactiveController, ReactiveElement } from 'lit';
import { concealmentOf } from '../../../dom/concealment.js';
import { watchNearness } from '../../../observe/nearness.js';
import { PageChanges } from '../../../observe/page-changes.js';
import { pageEvent, visibilityChanges } from '../../../observe/shared-source.js';
import { windowOf } from '../../../dom/tree.js';

/** Milliseconds after a picture in which the next waits for a frame. Later ones need none, which spares the page. */
const REST = 10;

const printStarts = pageEvent('beforeprint', (page) => page.defaultView);
const printEnds = pageEvent('afterprint', (page) => page.defaultView);

/** One picture's way to the screen. */
class Turn {
  finish!: (outcome?: Promise<void>) => void;
  readonly painted = new Promise<void>((resolve) => (this.finish = resolve));
  shown: Promise<void> | undefined;
}

interface PacerOptions {
  /** Returns what starts a picture, after which `painted` is due; or nothing if it cannot yet. An urgent one is painted at once. */
  prepare(isUrgent: boolean): (() => void) | undefined;
  /** As `Surface.handOver`. */
  handOver(): Promise<boolean>;
  /** The host has come into view. */
  onNear(): void;
}

export class Pacer implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: PacerOptions;
  readonly #changes = new PageChanges(() => this.tryNow());
  /** For changes that no picture has yet. */
  #next: Turn | undefined = new Turn();
  #last: Turn | undefined;
  #isPainting = false;
  #isResting = false;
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
    const turn = (this.#next ?? this.#last)!;
    return (turn.shown ??= this.#show(turn));
  }

  spoil(): void {
    this.#next ??= new Turn();
  }

  readonly tryNow = (): void => {
    if (!this.#next || this.#isPainting) return;
    // Paper also shows what was never scrolled to, and printing waits for no frame and no worker.
    if (this.#isPrinting && !concealmentOf(this.#host)) return this.#start(true);
    if (this.#isResting || !this.#canBeSeen()) return;
    this.#isResting = performance.now() - this.#drawnAt < REST;
    if (this.#isResting) return void windowOf(this.#host).requestAnimationFrame(this.#wake);
    this.#start(false);
  };

  painted(): void {
    this.#isPainting = false;
    this.#last!.finish();
    this.tryNow();
  }

  /** The picture is gone, or will never come. Who waits for it gets the next. */
  lost(): void {
    this.spoil();
    this.#last?.finish(this.#next!.painted);
    this.#isPainting = false;
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    this.#stops = [
      watchNearness([this.#host], (isNear) => {
        this.#isNear = isNear;
        if (isNear) this.#options.onNear();
      }),
      visibilityChanges.listen(page, this.tryNow),
      printStarts.listen(page, this.#beforePrint),
      printEnds.listen(page, this.#afterPrint),
    ];
  }

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    this.#changes.watch();
    this.#isNear = this.#isResting = this.#isPrinting = false;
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
    this.tryNow();
  };

  readonly #afterPrint = (): void => {
    this.#isPrinting = false;
  };

  readonly #wake = (): void => {
    this.#isResting = false;
    this.#drawnAt = -Infinity;
    this.tryNow();
  };

  async #show(turn: Turn): Promise<void> {
    await turn.painted;
    if (!(await this.#options.handOver())) return this.drawn;
    // The pixels are in the page's next frame, which is on the screen when the one after begins.
    for (let count = 0; count < 2; count++)
      await new Promise((resolve) => windowOf(this.#host).requestAnimationFrame(resolve));
  }

  #canBeSeen(): boolean {
    if (!this.#isNear || this.#host.ownerDocument.hidden) return false;
    const concealment = concealmentOf(this.#host);
    // Nothing tells when a fade has begun to show it, so the first picture is drawn beforehand.
    const isConcealed = !!concealment && (concealment !== 'transparent' || !!this.#last);
    this.#changes.watch(isConcealed ? this.#host : null);
    return !isConcealed;
  }
}
