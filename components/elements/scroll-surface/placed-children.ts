import { childSetting } from '../../element/child-setting.js';
import { assignSlots, slottableChildren, assignTo } from '../../layout/child-slots.js';
import type { Size } from '../../dom/measure.js';
import { clamp } from '../../util/numbers.js';
import { distance } from '../../element/value-types.js';
import type { View, Viewport } from './viewport.js';
import { isElement } from '../../dom/tree.js';

const readX = childSetting('data-x', distance);
const readY = childSetting('data-y', distance);

/** Engines keep transforms in single precision, so offsets are measured from a point this near to the view. */
const NEAR = 50_000;
/** What is further off is kept here, out of sight but within reach of the Tab key. */
const FAR = 2_000_000;

type Area = 'space' | 'top' | 'start';

interface Placed {
  readonly child: Element;
  readonly area: Area;
  /** Both are `undefined` for a ruler that is drawn, or is one long strip. */
  readonly x: number | undefined;
  readonly y: number | undefined;
  slot?: HTMLSlotElement;
  /** The strip is longer than the view. */
  isLong?: boolean;
}

const isStrip = ({ x, y }: Placed): boolean => (x ?? y) === undefined;

/** Shows the children that sit in the space or on a ruler, each through a slot that is moved to its place. */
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

  /** Writes. */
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

  /** Reads. */
  measure(): void {
    for (const placed of this.#placed.filter(isStrip)) {
      const { slot, area } = placed;
      placed.isLong =
        (area === 'top' ? slot!.scrollWidth - slot!.clientWidth : slot!.scrollHeight - slot!.clientHeight) > 1;
    }
  }

  /** Where in the space the first element of an event's path is. A ruler gives one direction only. */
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

  /** Writes. A scroll moves only the three areas. `sign` is -1 from right to left. */
  place({ x, y, zoom }: View, sign: number): void {
    const old = this.#origin;
    const isNear = old?.zoom === zoom && old.sign === sign && Math.hypot(old.x - x, old.y - y) * zoom < NEAR;
    const origin = (this.#origin = isNear ? old : { x, y, zoom, sign });
    const shift = (across: number, down: number): string =>
      `translate(${sign * clamp(-FAR, across * zoom, FAR)}px, ${clamp(-FAR, down * zoom, FAR)}px)`;
    const [across, down] = [origin.x - x, origin.y - y];
    this.#areas.space.style.transform = shift(across, down);
    this.#areas.top.style.transform = shift(across, 0);
    this.#areas.start.style.transform = shift(0, down);
    for (const placed of this.#placed) {
      const { area, isLong, slot } = placed;
      if (isNear && !isStrip(placed)) continue;
      // A strip that is no longer than the view stays with it.
      const [ownX, ownY] = isStrip(placed) && !isLong ? [x, y] : [placed.x ?? 0, placed.y ?? 0];
      const scale = area === 'space' ? `scale(${zoom})` : isLong ? `scale${area === 'top' ? 'X' : 'Y'}(${zoom})` : '';
      slot!.style.transformOrigin = sign < 0 ? '100% 0' : '0 0';
      slot!.style.transform =
        shift(area === 'start' ? 0 : ownX - origin.x, area === 'top' ? 0 : ownY - origin.y) + scale;
    }
  }
}
