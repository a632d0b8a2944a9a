// How dock windows and panels reach each other, without members that a page could come to rely on.
import type { Size } from '../../dom/measure.js';
import type { windowMessages } from './messages.js';

export { windowMessages } from './messages.js';

export type Side = 'left' | 'right' | 'top' | 'bottom';
export type Dock = Side | 'fill';
export type Command = Dock | 'float' | 'move' | 'resize' | 'close';

/** The words for each item of a window's menu. */
export const COMMAND_WORDS: Record<Command, keyof typeof windowMessages> = {
  float: 'float',
  left: 'dockLeft',
  right: 'dockRight',
  top: 'dockTop',
  bottom: 'dockBottom',
  fill: 'dockFill',
  move: 'move',
  resize: 'resize',
  close: 'close',
};

export interface Minimum {
  /** What the page has stated. */
  readonly firm: Size;
  /** What the content needs to show uncut, and at least `firm`. */
  readonly content: Size;
}

/** All but `chrome` are outer sizes. */
export interface WindowSizes extends Minimum {
  /** The borders and the title bar. */
  readonly chrome: Size;
  readonly design: Partial<Size>;
}

export interface FrameParts {
  readonly box: HTMLElement;
  readonly title: HTMLElement;
  readonly client: HTMLElement;
  /** Has no box. Its style turns the window's lengths into pixels. */
  readonly lengths: HTMLElement;
  name(): string;
  /** Measures again, soon. */
  invalidate(): void;
  /** Applies the window's changed settings now, and lets it notice a panel that was upgraded after it. */
  update(): void;
}

/** The settings of a window that its panel reads or writes. They are missing until the window is upgraded. */
export interface WindowElement extends HTMLElement {
  floating: boolean;
  closable: boolean;
  closed: boolean;
  width: string | number | null;
  height: string | number | null;
}

/** This tests the tag and not `frames`, because a panel can restore a window that has not been upgraded yet. */
export const isWindow = (element: Element): element is WindowElement => element.localName === 'dock-window';

/** A window, as its panel sees it. */
export interface FrameLink {
  readonly window: WindowElement;
  readonly parts: FrameParts;
  /** Whether the next measuring must be done in full. */
  isStale: boolean;
  /** Percentages are taken of `room`. */
  sizesIn(room: Size): WindowSizes;
  /** Returns whether the content's minimum has changed. */
  measure(): boolean;
}

/** A panel, as its windows see it. */
export interface PanelLink {
  /** Of all that is docked in it. */
  minimum: Minimum;
  invalidate(): void;
  commandsFor(window: HTMLElement): Command[];
  run(window: HTMLElement, command: Command): void;
  /** For a window that has closed with the focus in it. */
  passFocus(window: HTMLElement): void;
}

export const frames = new WeakMap<Node, FrameLink>();
export const panels = new WeakMap<Node, PanelLink>();
