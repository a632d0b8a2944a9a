// Keys step through the samples, which are announced, and zoom and pan.
import { ARROWS, hasCommandKey, isTaken } from '../../../input/keys.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { KEY_ZOOM } from '../../../input/zoom-input.js';
import type { Trace } from '../data/traces.js';
import type { Parts } from '../parts.js';
import { type Hit, nearestInX, stepFrom } from '../view/nearest.js';
import { wordsFor } from '../view/templates.js';

/** The share of the view that a long step, or a pan, goes. */
const STRIDE = 0.1;

export class KeyInput {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  handle(event: KeyboardEvent): void {
    if (isTaken(event) || hasCommandKey(event) || event.altKey) return;
    if ((this.#parts.isZoomable() && this.#moveView(event)) || this.#moveCursor(event.key)) event.preventDefault();
  }

  #moveView({ key, shiftKey }: KeyboardEvent): boolean {
    const { viewport, cursor, messages, move, fit, say, wording } = this.#parts;
    const { size } = viewport;
    const arrow = shiftKey ? ARROWS[key] : undefined;
    const factor = { '+': KEY_ZOOM, '=': KEY_ZOOM, '-': 1 / KEY_ZOOM }[key];
    const { hit } = cursor;
    if (arrow) move(1, { x: arrow.x * size.width * STRIDE, y: arrow.y * size.height * STRIDE }, { x: 0, y: 0 });
    else if (factor) move(factor, hit ? this.#inside(cursor.pointOf(hit)) : centreOf({ x: 0, y: 0, ...size }));
    else if (key === '0') fit();
    else return false;
    const span = [viewport.view.xMin, viewport.view.xMax] as const;
    const [from, to] = span.map((end) => wording().xValue(end, span));
    say(messages.get('inRange', { from: from!, to: to! }));
    return true;
  }

  #moveCursor(key: string): boolean {
    const { cursor, viewport, showCursor } = this.#parts;
    const { hit } = cursor;
    if (key === 'Escape' && hit) {
      cursor.hold(undefined);
      showCursor();
      return true;
    }
    const way = { ArrowRight: 1, ArrowLeft: -1, PageDown: 1, PageUp: -1, Home: -1, End: 1, ArrowDown: 1, ArrowUp: -1 }[
      key
    ] as 1 | -1 | undefined;
    if (!way) return false;
    const isToEnd = key === 'Home' || key === 'End';
    const from = hit ?? this.#enter(key === 'ArrowLeft' || key === 'PageUp' || key === 'End' ? viewport.size.width : 0);
    if (!from) this.#parts.say(this.#parts.messages.get('noSamples'));
    else if (isToEnd) this.#goTo(this.#end(from, way));
    else if (!hit) this.#goTo(from);
    else if (key.startsWith('Page')) this.#goTo(this.#stride(hit, way));
    else if (ARROWS[key]!.y) this.#goTo(this.#otherSeries(hit, way));
    else this.#step(hit, way);
    return true;
  }

  /** The sample in view that is nearest to one of its edges. */
  #enter(edge: number): Hit | undefined {
    const { cursor, traces } = this.#parts;
    for (const trace of cursor.trace ? [cursor.trace, ...traces.shown] : traces.shown) {
      const hit = this.#nearestInX(trace, edge);
      if (hit) return hit;
    }
    return undefined;
  }

  #nearestInX(trace: Trace, x: number): Hit | undefined {
    return nearestInX(trace, x, this.#parts.viewport.across);
  }

  /** The same sample, if there is no next one within reach. */
  #next(hit: Hit, way: 1 | -1): Hit {
    const { trace } = hit;
    const next = { trace, index: stepFrom(trace.samples, hit.index, way) ?? hit.index };
    return this.#canReach(next) ? next : hit;
  }

  #step(hit: Hit, way: 1 | -1): void {
    const next = this.#next(hit, way);
    const isPastGap = hit.trace.look.kind === 'line' && Math.abs(next.index - hit.index) > 1;
    this.#goTo(next, isPastGap ? this.#parts.messages.get('pastGap') : '');
  }

  #stride(hit: Hit, way: 1 | -1): Hit {
    const { cursor, viewport } = this.#parts;
    const x = cursor.pointOf(hit).x;
    const far = this.#nearestInX(hit.trace, x + way * viewport.size.width * STRIDE);
    return far && (cursor.pointOf(far).x - x) * way > 0 ? far : this.#next(hit, way);
  }

  #end(hit: Hit, way: 1 | -1): Hit {
    const { trace } = hit;
    const end = { trace, index: stepFrom(trace.samples, way > 0 ? trace.samples.length : -1, way > 0 ? -1 : 1)! };
    return this.#canReach(end) ? end : this.#nearestInX(trace, way > 0 ? this.#parts.viewport.size.width : 0)!;
  }

  #otherSeries(hit: Hit, way: 1 | -1): Hit {
    const { shown } = this.#parts.traces;
    const { x } = this.#parts.cursor.pointOf(hit);
    for (let step = 1; step < shown.length; step++) {
      const other = this.#nearestInX(shown.at((shown.indexOf(hit.trace) + step * way) % shown.length)!, x);
      if (other) return other;
    }
    return hit;
  }

  #canReach(hit: Hit): boolean {
    return this.#parts.isZoomable() || this.#parts.cursor.isInView(hit);
  }

  #goTo(hit: Hit, note: string = ''): void {
    const { cursor, viewport, messages, move, say, showCursor } = this.#parts;
    const point = cursor.pointOf(hit);
    const inside = this.#inside(point);
    const isOutside = inside.x !== point.x || (viewport.movesBothWays && inside.y !== point.y);
    if (isOutside && this.#parts.isZoomable()) move(1, point, inside);
    cursor.hold(hit);
    showCursor();
    say(note, messages.get('atSample', wordsFor(hit, this.#parts)));
  }

  #inside({ x, y }: Point): Point {
    const { width, height } = this.#parts.viewport.size;
    return { x: clamp(0, x, width), y: clamp(0, y, height) };
  }
}
