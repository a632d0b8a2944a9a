import { childSetting } from '../../../element/child-setting.js';
import { assignSlots, slottableChildren, assignTo } from '../../../layout/child-slots.js';
import type { Point } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { distance } from '../../../element/value-types.js';
import type { Camera } from '../model/camera.js';
import { isElement } from '../../../dom/tree.js';

const readX = childSetting('data-x', distance);
const readY = childSetting('data-y', distance);

/** A control that is further away is placed at this distance, where it is out of view but Tab still reaches it. */
const MAX_OFFSET = 1_000_000;

/**
 * Arranges the page's children. A child with `data-x` or `data-y` moves with the drawing and keeps its size. The other
 * children stay fixed.
 */
export class PlacedControls {
  isStale = true;
  readonly #host: Element;
  readonly #still: HTMLSlotElement;
  readonly #space: HTMLElement;
  #placed: { readonly slot: HTMLSlotElement; readonly point: Point }[] = [];

  constructor(host: Element, still: HTMLSlotElement, space: HTMLElement) {
    this.#host = host;
    this.#still = still;
    this.#space = space;
  }

  assign(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const host = this.#host;
    const children = slottableChildren(host);
    const placed = children
      .filter(isElement)
      .filter((child) => (readX(host, child) ?? readY(host, child)) !== undefined);
    const isPlaced = new Set<Node>(placed);
    assignTo(
      this.#still,
      children.filter((child) => !isPlaced.has(child)),
    );
    this.#placed = assignSlots(this.#space, placed).map((slot, at) => ({
      slot,
      point: { x: readX(host, placed[at]!) ?? 0, y: readY(host, placed[at]!) ?? 0 },
    }));
  }

  place(camera: Camera): void {
    for (const { slot, point } of this.#placed) {
      const { x, y } = camera.toScreen(point);
      Object.assign(slot.style, {
        left: `${clamp(-MAX_OFFSET, x, MAX_OFFSET)}px`,
        top: `${clamp(-MAX_OFFSET, y, MAX_OFFSET)}px`,
      });
    }
  }

  /** Pans to a control that has received the focus from the keyboard. */
  reveal(event: FocusEvent, camera: Camera): void {
    const path = event.composedPath();
    const placed = this.#placed.find(({ slot }) => path.includes(slot));
    // A control that is being pressed must not move away from the pointer.
    if (!placed || (path[0] as Element).matches(':active')) return;
    const [{ x, y }, { offsetWidth, offsetHeight }, { zoom }] = [placed.point, placed.slot, camera.view];
    camera.reveal({ minX: x, minY: y, maxX: x + offsetWidth / zoom, maxY: y + offsetHeight / zoom });
  }
}
