// How windows and panels reach each other, without members that a page could come to rely on.
import type { Size } from '../foundation/measure.js';
import type { Frame } from './frame.js';

export type Side = 'left' | 'right' | 'top' | 'bottom';
export type Dock = Side | 'fill';
export type Command = Dock | 'float' | 'move' | 'resize' | 'close';

export interface Minimum {
  /** What the page has stated. */
  readonly firm: Size;
  /** What the content needs to show uncut, and at least `firm`. */
  readonly content: Size;
}

export interface PanelLink {
  /** Of all that is docked in it. */
  minimum: Minimum;
  invalidate(): void;
  commandsFor(window: HTMLElement): Command[];
  run(window: HTMLElement, command: Command): void;
}

export const frames = new WeakMap<Node, Frame>();
export const panels = new WeakMap<Node, PanelLink>();
