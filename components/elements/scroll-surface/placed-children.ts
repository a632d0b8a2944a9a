import { childSetting } from '../../element/child-setting.js';
import { assignSlots, slottableChildren, assignTo } from '../../layout/child-slots.js';
import type { Size } from '../../dom/measure.js';
import { clamp } from '../../util/numbers.js';
import { distance } from '../../element/value-types.js';
import type { View, Viewport } from './viewport.js';
import { isElement } from '../../dom/tree.js';

const readX = childSetting('data-x', distance);
const readY = childSetting('data-y', distance);

/**
 * Browsers store transforms in single precision, so offsets are measured from an origin within this distance of the
 * view.
 */
const MAX_ORIGIN_DISTANCE = 50_000;
/**
 * Children that are further away are kept at this distance, where they are out of sight but the Tab key reaches them.
 */
const MAX_OFFSET = 2_000_000;

type Area = 'space' | 'top' | 'start';

interface Placed {
  readonly child: Element;
  readonly area: Area;
  /** `x` and `y` are both `undefined` for a strip, which is a ruler that the page draws or that is one long element. */
  readonly x: number | undefined;
  readonly y: number | undefined;
  slot?: HTMLSlotElement;
  /** Whether the strip is longer than the view. */
  isLong?: boolean;
}

const isStrip = ({ x, y }: Placed): boolean => (x ?? y) === undefined;

/**
 * Shows the children that are positioned in the space or on a ruler. Each has its own slot, which is moved into place.
 */
export class PlacedChildren {
  readonly #host: Element;
  readonly #still: HTMLSlotElement;
  readonly #areas: Record<Area, HTMLElement>;
  #placed: Placed[] = [];
  #origin: (Pick<View, 'x' | 'y' | 'zoom'> & { sign: number }) | undefined;

  constructor(host: Element, node: (selector: string) => HTMLElement) {
    this.#host = host;
    this.#still = node('.still') as HTMLSlotElement;
    this.#areas = { space: node('.space'), top: node('.top > *'), start: node('.start > *') };
  }

  /** Writes to the DOM. */
  assign(): void {
    const still: (Element | Text)[] = [];
    this.#placed = slottableChildren(this.#host).flatMap((child): Placed[] => {
      if (!isElement(child)) return (still.push(child), []);
      const area = child.slot === 'top' || child.slot === 'start' ? child.slot : 'space';
      const x = area === 'start' ? undefined : readX(this.#host, child);
      const y = area === 'top' ? undefined : readY(this.#host, child);
      return area === 'space' && (x ?? y) === undefined ? (still.push(child), []) : [{ child, area, x, y }];
    });
    assignTo(this.#still, still);
    for (const [area, container] of Object.entries(this.#areas)) {
      const own = this.#placed.filter((placed) => placed.area === area);
      assignSlots(
        container,
        own.map(({ child }) => child),
      ).forEach((slot, at) => {
        own[at]!.slot = slot;
        slot.className = isStrip(own[at]!) ? 'strip' : '';
      });
    }
    this.#origin = undefined;
  }

  get strips(): Element[] {
    return this.#placed.filter(isStrip).map(({ child }) => child);
  }

  /** Reads from the DOM. */
  measure(): void {
    for (const placed of this.#placed.filter(isStrip)) {
      const { slot, area } = placed;
      placed.isLong =
        (area === 'top' ? slot!.scrollWidth - slot!.clientWidth : slot!.scrollHeight - slot!.clientHeight) > 1;
    }
  }

  /**
   * Returns the box of an event's target in the coordinates of the space. On a ruler, the box has only `x` or only `y`.
   */
  boxOf(path: readonly EventTarget[], viewport: Viewport): (Size & Partial<Record<'x' | 'y', number>>) | undefined {
    const placed = this.#placed.find(({ child }) => path.includes(child));
    if (!placed || (isStrip(placed) && !placed.isLong)) return undefined;
    const { zoom } = viewport.view;
    const cornersOf = (element: Element): { x: number; y: number }[] => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const [start, end] = viewport.sign < 0 ? [right, left] : [left, right];
      return [viewport.toLocal({ x: start, y: top }), viewport.toLocal({ x: end, y: bottom })];
    };
    const [[corner], [from, to]] = [cornersOf(placed.slot!), cornersOf(path[0] as Element)];
    return {
      ...(placed.area !== 'start' && { x: (placed.x ?? 0) + (from!.x - corner!.x) / zoom }),
      ...(placed.area !== 'top' && { y: (placed.y ?? 0) + (from!.y - corner!.y) / zoom }),
      width: (to!.x - from!.x) / zoom,
      height: (to!.y - from!.y) / zoom,
    };
  }

  /** Writes to the DOM. A scroll moves only the three areas, not each child. `sign` is -1 in right-to-left pages. */
  place({ x, y, zoom }: View, sign: number): void {
    const old = this.#origin;
    const isNear =
      old?.zoom === zoom && old.sign === sign && Math.hypot(old.x - x, old.y - y) * zoom < MAX_ORIGIN_DISTANCE;
    const origin = (this.#origin = isNear ? old : { x, y, zoom, sign });
    const shift = (across: number, down: number): string =>
      `translate(${sign * clamp(-MAX_OFFSET, across * zoom, MAX_OFFSET)}px, ${clamp(-MAX_OFFSET, down * zoom, MAX_OFFSET)}px)`;
    const [across, down] = [origin.x - x, origin.y - y];
    this.#areas.space.style.transform = shift(across, down);
    this.#areas.top.style.transform = shift(across, 0);
    this.#areas.start.style.transform = shift(0, down);
    for (const placed of this.#placed) {
      const { area, isLong, slot } = placed;
      if (isNear && !isStrip(placed)) continue;
      // A strip that fits in the view does not scroll.
      const [ownX, ownY] = isStrip(placed) && !isLong ? [x, y] : [placed.x ?? 0, placed.y ?? 0];
      const scale = area === 'space' ? `scale(${zoom})` : isLong ? `scale${area === 'top' ? 'X' : 'Y'}(${zoom})` : '';
      slot!.style.transformOrigin = sign < 0 ? '100% 0' : '0 0';
      slot!.style.transform =
        shift(area === 'start' ? 0 : ownX - origin.x, area === 'top' ? 0 : ownY - origin.y) + scale;
    }
  }
}
