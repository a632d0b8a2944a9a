// Where each child is: what the page gives it, under what a user or a saved state has made of that.
import { childSetting, stillOwn } from '../../element/child-setting.js';
import { type Dock, type WindowElement, isWindow } from '../dock-window/protocol.js';
import { MAX_ENTRIES, keyOf } from '../../element/saved-state.js';
import { keyword, length, numberWhere } from '../../element/value-types.js';
import { sizeAlong } from './model/tracks.js';

export interface Placement {
  /** Of a floating window, where it last was. */
  readonly dock?: Dock;
  /** A CSS length, from its side. */
  readonly size?: string;
  readonly x?: number;
  readonly y?: number;
  /** Of the client area, once the user has resized the floating window. */
  readonly width?: number;
  readonly height?: number;
  /** A higher one floats in front, or is docked nearer to its edge. */
  readonly layer?: number;
}

export interface FullPlacement extends Placement {
  readonly floating?: boolean;
  readonly closed?: boolean;
}

export const DOCK_SETTINGS = ['dock', 'size', 'resize', 'x', 'y', 'key'].map((name) => `data-${name}`).concat('id');
export const aDock = keyword<Dock>('fill', 'left', 'right', 'top', 'bottom');
export const coordinate = numberWhere('pixels, from -1000000 to 1000000', (n) => Math.abs(n) <= 1e6, { px: 1 });
const dockOf = childSetting('data-dock', aDock);
const sizeOf = childSetting('data-size', length);
const xOf = childSetting('data-x', coordinate);
const yOf = childSetting('data-y', coordinate);

interface Entry {
  key: string;
  own: Placement;
  /** The page's settings as last read. They are only compared. */
  given?: Record<keyof Omit<Placement, 'layer'>, unknown>;
}

export class Placements {
  readonly #panel: Element;
  readonly #present = new Map<HTMLElement, Entry>();
  /** For children that have not arrived, or have left. */
  #absent = new Map<string, FullPlacement>();

  constructor(panel: Element) {
    this.#panel = panel;
  }

  get topLayer(): number {
    const all = [...[...this.#present.values()].map(({ own }) => own), ...this.#absent.values()];
    return all.reduce((top, { layer = 0 }) => Math.max(top, layer), 0);
  }

  /** Takes in the page's children, and their settings, as they are now. */
  sync(children: readonly HTMLElement[]): void {
    const here = new Set(children);
    for (const [child, { key, own }] of this.#present) {
      if (here.has(child) && keyOf(child) === key) continue;
      this.#present.delete(child);
      // A page that brings a window back means to show it, so `closed` is not remembered.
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

  /** `data-size`, if it is meant for the direction in which this side grows. */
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

  /** Returns the way back to how the child is now. */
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
    let own = stillOwn<object>(entry.own, entry.given, given) as Placement;
    if (entry.given && entry.given.dock !== dock) own = { ...own, size: undefined, layer: undefined };
    // Each time that it starts to float, it has its design size.
    if (!floating && (own.width ?? own.height) !== undefined) own = { ...own, width: undefined, height: undefined };
    Object.assign(entry, { own, given });
  }
}
