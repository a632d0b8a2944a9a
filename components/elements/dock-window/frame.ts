import type { FrameLink, FrameParts, WindowElement, WindowSizes } from './protocol.js';
import { AXES, type Size, borderBoxOf, hasBox, paddingAndBorder, resolveLength } from '../../dom/measure.js';
import { ancestorsOf } from '../../dom/tree.js';
import { minContentSize, selfContainedIn } from './min-content-size.js';

/** This width fits the title bar's buttons and a few letters. */
const MIN_WIDTH = 100;

/** Measures a window for its panel. */
export class Frame implements FrameLink {
  readonly window: WindowElement;
  readonly parts: FrameParts;
  #content: Size = { width: 0, height: 0 };
  #selfContained = new Set<Element>();
  isStale = true;

  constructor(window: WindowElement, parts: FrameParts) {
    this.window = window;
    this.parts = parts;
  }

  sizesIn(room: Size): WindowSizes {
    const [own, given] = [getComputedStyle(this.window), getComputedStyle(this.parts.lengths)];
    const chrome = {
      width: paddingAndBorder(own, AXES.horizontal),
      height: paddingAndBorder(own, AXES.vertical) + borderBoxOf(this.parts.title).height,
    };
    const outer = (length: string, size: keyof Size): number | undefined => {
      const pixels = resolveLength(length, room[size]);
      return pixels === undefined ? undefined : pixels + chrome[size];
    };
    const explicit = {
      width: Math.max(MIN_WIDTH, outer(given.minWidth, 'width') ?? 0),
      height: outer(given.minHeight, 'height') ?? chrome.height,
    };
    const needed = (size: keyof Size): number => Math.max(explicit[size], this.#content[size] + chrome[size]);
    const design = { width: outer(given.width, 'width'), height: outer(given.height, 'height') };
    return { chrome, design, explicit, content: { width: needed('width'), height: needed('height') } };
  }

  /** Returns true if a change at this node cannot affect the window's minimum size. */
  ignores(node: Node): boolean {
    return ancestorsOf(node as Element).some((ancestor) => this.#selfContained.has(ancestor));
  }

  /**
   * Measuring lays all the content out twice, so unless it is stale that is done only in a direction in which the
   * minimum matters, and not under a reader who has scrolled.
   */
  measure(): boolean {
    const { box, client } = this.parts;
    if (!hasBox(client)) return false;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight, scrollLeft, scrollTop } = client;
    const before = this.#content;
    const isTight = (scrolled: number, used: number, room: number, min: number): boolean =>
      this.isStale || (!scrolled && (used > room || min >= room - 1));
    const across = isTight(scrollLeft, scrollWidth, clientWidth, before.width);
    const down = isTight(scrollTop, scrollHeight, clientHeight, before.height);
    this.isStale = false;
    if (!across && !down) return false;

    const boxes = selfContainedIn(client);
    const { width, height } = borderBoxOf(box);
    this.#selfContained = new Set(boxes);
    // Nothing around the window may move meanwhile.
    Object.assign(box.style, { width: `${width}px`, height: `${height}px` });
    this.#content = {
      width: across ? minContentSize(client, boxes, AXES.horizontal) : before.width,
      height: down ? minContentSize(client, boxes, AXES.vertical) : before.height,
    };
    Object.assign(box.style, { width: '', height: '' });
    return this.#content.width !== before.width || this.#content.height !== before.height;
  }
}
