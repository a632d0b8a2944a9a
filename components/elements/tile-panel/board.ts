import type { ReactiveElement } from 'lit';
import type { Slottable } from '../../layout/child-slots.js';
import type { TileOrder } from './model/tile-order.js';
import type { Area, Tile } from './tiles.js';

export interface ColumnSettings {
  readonly columnWidth: string | number | null;
  readonly maxColumns: number | null;
  readonly columnCount: number;
}

export interface TileMove {
  key: string;
  from: number;
  to: number;
  order: string[];
}

/** A number counts columns or rows, text is what `data-width` would take, and `null` is the content's size. */
export interface TileResize {
  key: string;
  width: number | string | null;
  height: number | string | null;
}

/** The panel, as those that edit it see it. */
export interface Board {
  readonly host: ReactiveElement & ColumnSettings & { reorderable: boolean; resizable: boolean; order: string[] };
  readonly order: TileOrder<Slottable>;
  /** As last laid out. */
  tiles: readonly Tile[];
  area: Area;
  node(selector: string): HTMLElement;
  layOut(): void;
  /** Each returns false if the page has cancelled it. */
  reportMove(move: TileMove): boolean;
  reportResize(resize: TileResize): boolean;
}
