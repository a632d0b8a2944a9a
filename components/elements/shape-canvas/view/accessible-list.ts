import { make } from '../../../dom/make.js';
import { placeAt } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { writeAttribute } from '../../../dom/write-attribute.js';
import type { Target, Targets } from '../input/targets.js';
import { boundsOf } from '../model/outline.js';
import type { ShapeId } from '../model/shape.js';
import type { CanvasContext } from '../context.js';
import { sameItems } from '../../../util/iterables.js';

const MAX_OPTIONS = 200;
/** The smallest side of an option in screen pixels, so that a horizontal or vertical line has a box too. */
const MIN_SIZE = 2;

/** Exposes the labelled shapes in view to assistive technology, as list box options placed over the shapes. */
export class AccessibleList {
  readonly #stage: HTMLElement;
  readonly #list: HTMLElement;
  readonly #targets = new WeakMap<Element, Target>();
  #options = new Map<ShapeId, HTMLElement>();
  #nextId = 0;

  constructor(stage: HTMLElement, list: HTMLElement) {
    this.#stage = stage;
    this.#list = list;
  }

  targetOf(element: Element): Target | undefined {
    return this.#targets.get(element);
  }

  /** Updates the options. If there are too many shapes, only those around the current one get an option. */
  update({ editor, camera, announcer }: CanvasContext, targets: Targets): void {
    const { current } = targets;
    const all = targets.inView(false);
    let at = all.findIndex(({ placed }) => placed.id === current?.placed.id);
    if (current && at < 0) at = all.push(current) - 1;
    const first = clamp(0, at - MAX_OPTIONS / 2, all.length - MAX_OPTIONS);
    const selected = new Set(editor.selection);
    const { width, height } = camera.size;

    const options = all.slice(first, first + MAX_OPTIONS).map((target, index) => {
      const { id } = target.placed;
      const option =
        this.#options.get(id) ?? Object.assign(make('div'), { role: 'option', id: `shape-${this.#nextId++}` });
      const { minX, minY, maxX, maxY } = boundsOf([target.placed]);
      const [from, to] = [camera.toScreen({ x: minX, y: minY }), camera.toScreen({ x: maxX, y: maxY })];
      const [x, y] = [clamp(0, from.x, width - MIN_SIZE), clamp(0, from.y, height - MIN_SIZE)];
      placeAt(option, {
        x,
        y,
        width: clamp(MIN_SIZE, to.x - x, width - x),
        height: clamp(MIN_SIZE, to.y - y, height - y),
      });
      option.ariaLabel = announcer.nameOf([target.placed]);
      option.ariaSelected = `${selected.has(target.entry)}`;
      option.ariaPosInSet = `${first + index + 1}`;
      option.ariaSetSize = `${all.length}`;
      this.#targets.set(option, target);
      return [id, option] as const;
    });
    this.#options = new Map(options);
    const elements = [...this.#options.values()];
    if (!sameItems<Element>(elements, [...this.#list.children])) this.#arrange(elements);
    // Orca ignores the focus on an application in Chromium, and keeps the arrow keys. So something in it is always active.
    writeAttribute(this.#stage, 'aria-activedescendant', (elements[at - first] ?? this.#list).id);
  }

  /** Options that are already in order are not moved, so that a screen reader keeps its position. */
  #arrange(elements: readonly Element[]): void {
    const kept = new Set(elements);
    for (const child of [...this.#list.children]) if (!kept.has(child)) child.remove();
    let next = this.#list.firstElementChild;
    for (const element of elements) {
      if (element === next) next = next.nextElementSibling;
      else this.#list.insertBefore(element, next);
    }
  }
}
