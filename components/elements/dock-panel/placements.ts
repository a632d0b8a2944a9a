// Keeps track of where each child is placed. Values from the user or from a saved state override the page's settings.
import { childSetting, remainingOverrides } from '../../element/child-setting.js';
import { type Dock, type WindowElement, isWindow } from '../dock-window/protocol.js';
import { MAX_ENTRIES, keyOf } from '../../element/saved-state.js';
import { keyword, length, numberWhere } from '../../element/value-types.js';
import { sizeAlong } from './model/tracks.js';

export interface Placement {
  /** For a floating window, this is where it was last docked. */
  readonly dock?: Dock;
  /** A CSS length: the width of a child at the left or right, or the height of one at the top or bottom. */
  readonly size?: string;
  readonly x?: number;
  readonly y?: number;
  /** `width` and `height` are those of the client area. They are set once the user has resized the floating window. */
  readonly width?: number;
  readonly height?: number;
  /** A window with a higher layer floats in front, or is docked nearer to the panel's edge. */
  readonly layer?: number;
}

export interface FullPlacement extends Placement {
  readonly floating?: boolean;
  readonly closed?: boolean;
}

export const DOCK_SETTINGS = ['dock', 'size', 'resize', 'x', 'y', 'key'].map((name) => `data-${name}`).concat('id');
export const dockType = keyword<Dock>('fill', 'left', 'right', 'top', 'bottom');
export const coordinate = numberWhere('pixels, from -1000000 to 1000000', (n) => Math.abs(n) <= 1e6, { px: 1 });
const dockOf = childSetting('data-dock', dockType);
const sizeOf = childSetting('data-size', length);
const xOf = childSetting('data-x', coordinate);
const yOf = childSetting('data-y', coordinate);

interface Entry {
  key: string;
  own: Placement;
  /** The page's settings when they were last read. They are kept only to detect changes. */
  given?: Record<keyof Omit<Placement, 'layer'>, unknown>;
}

export class Placements {
  readonly #panel: Element;
  readonly #present = new Map<HTMLElement, Entry>();
  /** Placements by key, for children that have not been added yet or have been removed. */
  #absent = new Map<string, FullPlacement>();

  constructor(panel: Element) {
    this.#panel = panel;
  }

  get topLayer(): number {
    const all = [...[...this.#present.values()].map(({ own }) => own), ...this.#absent.values()];
    return all.reduce((top, { layer = 0 }) => Math.max(top, layer), 0);
  }

  /** Updates the placements to match the panel's current children and their settings. */
  sync(children: readonly HTMLElement[]): void {
    const here = new Set(children);
    for (const [child, { key, own }] of this.#present) {
      if (here.has(child) && keyOf(child) === key) continue;
      this.#present.delete(child);
      // `closed` is not remembered, because a page that adds a window again wants to show it.
      if (key && Object.keys(own).length > 0 && this.#absent.size + here.size < MAX_ENTRIES)
        this.#absent.set(key, { ...own, floating: isWindow(child) ? child.floating : undefined });
    }
    for (const child of children) {
      const key = keyOf(child);
      if (!this.#present.has(child)) this.#present.set(child, { key, own: {} });
      if (this.#absent.has(key)) this.put(child, this.#absent.get(key)!);
      this.#absent.delete(key);
      this.#readSettings(child);
    }
  }

  of(child: HTMLElement): FullPlacement & { dock: Dock } {
    const panel = this.#panel;
    const { own } = this.#present.get(child)!;
    const { dock = dockOf(panel, child) ?? 'fill', size = this.givenSize(child, dock) } = own;
    if (!isWindow(child)) return { dock, size };
    const { x = xOf(panel, child), y = yOf(panel, child) } = own;
    return { ...own, dock, size, x, y, floating: !!child.floating, closed: !!child.closed };
  }

  /** Returns `data-size`, unless the page set it for a side that grows along the other axis. */
  givenSize(child: HTMLElement, dock: Dock): string | undefined {
    return sizeAlong(dock) === sizeAlong(dockOf(this.#panel, child) ?? 'fill') ? sizeOf(this.#panel, child) : undefined;
  }

  change(child: HTMLElement, changes: FullPlacement): void {
    this.put(child, { ...this.#present.get(child)?.own, ...changes });
  }

  put(child: HTMLElement, { floating, closed, ...own }: FullPlacement): void {
    const entry = this.#present.get(child);
    if (!entry) return;
    entry.own = own;
    if (isWindow(child)) Object.assign(child, { floating: floating ?? child.floating, closed: closed ?? child.closed });
  }

  /** Returns a function that puts the child back where it is now. */
  remember(child: HTMLElement): () => void {
    const before = { ...this.#present.get(child)!.own, floating: this.of(child).floating };
    return () => this.put(child, before);
  }

  get absent(): ReadonlyMap<string, FullPlacement> {
    return this.#absent;
  }

  restore(saved: ReadonlyMap<string, FullPlacement>, children: readonly HTMLElement[]): void {
    this.sync(children);
    this.#absent = new Map(saved);
    this.sync(children);
  }

  #readSettings(child: HTMLElement): void {
    const panel = this.#panel;
    const entry = this.#present.get(child)!;
    const { width, height, floating }: Partial<WindowElement> = isWindow(child) ? child : {};
    const [dock, size, x, y] = [dockOf, sizeOf, xOf, yOf].map((read) => read(panel, child));
    const given = { dock, size, x, y, width, height };
    let own = remainingOverrides<object>(entry.own, entry.given, given) as Placement;
    if (entry.given && entry.given.dock !== dock) own = { ...own, size: undefined, layer: undefined };
    // Forget the user's size while the window is docked, so that it starts to float at its design size.
    if (!floating && (own.width ?? own.height) !== undefined) own = { ...own, width: undefined, height: undefined };
    Object.assign(entry, { own, given });
  }
}
