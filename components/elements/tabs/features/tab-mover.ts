import { announce } from '../../../a11y/announce.js';
import { clientRectOf } from '../../../dom/client-rect.js';
import { LocalSpace, type Point, distanceToBox } from '../../../dom/local-space.js';
import { isElement } from '../../../dom/tree.js';
import { DragController, type DragSource, type Gesture } from '../../../input/drag.js';
import { hasCommandKey } from '../../../input/keys.js';
import { sameItems } from '../../../util/iterables.js';
import { clamp } from '../../../util/numbers.js';
import { slideTab } from '../model/slide-tab.js';
import type { StripParts, Tab } from '../types.js';

/** A tab leaves its strip when the pointer is this many pixels outside it. */
const LEAVE_DISTANCE = 16;
const CONTROL = '.tab-close, button, input, select, textarea, [contenteditable]';

/** Moves the tabs of a strip, by dragging and by keys. */
export class TabMover {
  readonly #parts: StripParts;
  readonly #drag: DragController;
  /** The keys as they were when a tab began to slide along the strip. */
  #slidingAmong: string[] | undefined;
  #isDraggedOut = false;
  #isDisposed = false;

  constructor(parts: StripParts) {
    this.#parts = parts;
    this.#drag = new DragController(parts.owner.host, (press) => this.#grabAt(press));
  }

  get #keys(): string[] {
    return this.#parts.state().tabs.map(({ key }) => key);
  }

  /** `press` is one that came before this code, with its path. */
  update(press?: [PointerEvent, EventTarget[]]): void {
    this.#drag.enable(this.#parts.state().reorderable === true || this.#isDraggedOut, this.#parts.list);
    if (this.#slidingAmong && !sameItems(this.#slidingAmong, this.#keys)) this.#drag.cancel();
    if (press) this.#drag.adopt(...press);
  }

  /** The drag of a tab that has left the strip goes on, as the owner may remove the strip for that very reason. */
  dispose(): void {
    this.#isDisposed = true;
    if (this.#isDraggedOut) return;
    this.#drag.enable(false);
    this.#parts.owner.host.removeController(this.#drag);
  }

  /** `to` is the index that the key leads to, if it is an arrow, Home or End. */
  onKeyDown(event: KeyboardEvent, tab: Tab, to: number | undefined): void {
    const { reorderable, tabs } = this.#parts.state();
    if (!reorderable || tab.disabled || to === undefined || !hasCommandKey(event) || !event.shiftKey) return;
    event.preventDefault();
    this.#move(tab, clamp(0, to, tabs.length - 1));
  }

  #move({ key, label }: Tab, to: number): void {
    const { owner } = this.#parts;
    const from = this.#keys.indexOf(key);
    if (to !== from) owner.move(key, from, to);
    // The owner may refuse the move, so the position is read afterwards.
    void owner.host.updateComplete.then(() => {
      const [position, count] = [this.#keys.indexOf(key) + 1, this.#keys.length];
      if (position) announce(owner.host, `${label}:`, owner.messages.get('atPosition', { position, count }));
    });
  }

  #grabAt(press: PointerEvent): DragSource | undefined {
    const tab = this.#parts.tabAt(press);
    if (!tab || tab.disabled || this.#parts.state().reorderable !== true) return undefined;
    const node = this.#parts.tabOf(tab.key)!;
    const path = press.composedPath();
    if (path.slice(0, path.indexOf(node)).some((each) => isElement(each) && each.matches(CONTROL))) return undefined;
    return { cursor: 'grabbing', isHandle: false, focuses: node, start: (at) => this.#start(tab, at) };
  }

  /** The tabs only seem to move until the drop, so a cancelled drag has nothing to undo. */
  #start(tab: Tab, press: Point): Gesture | undefined {
    const { list, owner, tabOf, isInMenu, state } = this.#parts;
    const keys = this.#keys;
    const shown = keys.filter((key) => !isInMenu(key));
    const from = shown.indexOf(tab.key);
    if (from < 0) return undefined;
    const nodes = shown.map((key) => tabOf(key)!);
    const [along, size] = state().vertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const space = new LocalSpace(list);
    const spans = nodes.map((node) => space.boxOf(node)).map((box) => ({ start: box[along], size: box[size] }));
    const pressed = space.pointOf(press)[along];
    let to = from;
    let outside: Gesture | undefined;

    const endSlide = (): void => {
      this.#slidingAmong = undefined;
      nodes[from]!.classList.remove('dragged');
      for (const { style } of nodes) style.translate = '';
    };
    const end = (): void => {
      endSlide();
      this.#isDraggedOut = false;
      if (this.#isDisposed) this.dispose();
    };
    this.#slidingAmong = keys;
    nodes[from]!.classList.add('dragged');
    return {
      move: (pointer) => {
        if (!outside && owner.dragOut && distanceToBox(pointer, clientRectOf(list)) > LEAVE_DISTANCE) {
          this.#isDraggedOut = true;
          outside = owner.dragOut(tab.key, pointer);
          this.#isDraggedOut = !!outside;
          if (outside) endSlide();
        }
        if (outside) return outside.move(pointer);
        const slide = slideTab(spans, from, new LocalSpace(list).pointOf(pointer)[along] - pressed);
        to = slide.to;
        nodes.forEach(({ style }, at) => (style.translate = `${along === 'y' ? '0 ' : ''}${slide.shifts[at]}px`));
      },
      drop: () => {
        end();
        if (outside) outside.drop();
        else if (to !== from) this.#move(tab, keys.indexOf(shown[to]!));
      },
      cancel: () => {
        end();
        outside?.cancel();
      },
    };
  }
}
