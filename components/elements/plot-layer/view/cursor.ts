// The sample that is being read out: the one nearest to the pointer, or the one that keys have led to.
import type { Point } from '../../../dom/local-space.js';
import type { Trace, Traces } from '../data/traces.js';
import { type Hit, nearestTo } from './nearest.js';
import type { Viewport } from './viewport.js';

export class Cursor {
  readonly #traces: Traces;
  readonly #viewport: Viewport;
  #pointer: Point | undefined;
  /** By its number, which stays while older samples are dropped. */
  #held: { trace: Trace; number: number } | undefined;

  constructor(traces: Traces, viewport: Viewport) {
    this.#traces = traces;
    this.#viewport = viewport;
  }

  /** `undefined` too if the sample has left the view. */
  get hit(): Hit | undefined {
    if (this.#pointer) return this.nearestTo(this.#pointer);
    if (!this.#held || !this.#traces.shown.includes(this.#held.trace)) return undefined;
    const { trace, number } = this.#held;
    const hit = { trace, index: number - trace.samples.first };
    return Number.isFinite(trace.samples.y.values[hit.index]) && this.isInView(hit) ? hit : undefined;
  }

  /** The series that keys were last in, if it still shows. */
  get trace(): Trace | undefined {
    return this.#traces.shown.find((trace) => trace === this.#held?.trace);
  }

  nearestTo(point: Point): Hit | undefined {
    return nearestTo(point, this.#traces.shown, this.#viewport.across, this.#viewport.down);
  }

  pointOf({ trace: { samples }, index }: Hit): Point {
    const { across, down } = this.#viewport;
    return { x: across.pixelOf(samples.xAt(index)), y: down.pixelOf(samples.y.values[index]!) };
  }

  isInView(hit: Hit): boolean {
    const { x } = this.pointOf(hit);
    return x >= -0.5 && x <= this.#viewport.size.width + 0.5;
  }

  follow(pointer: Point | undefined): void {
    this.#pointer = pointer;
  }

  hold(hit: Hit | undefined): void {
    this.#pointer = undefined;
    this.#held = hit && { trace: hit.trace, number: hit.trace.samples.first + hit.index };
  }
}
