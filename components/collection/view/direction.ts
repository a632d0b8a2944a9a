import { AXES } from '../../dom/measure.js';

/** The property names for each scroll direction, so that vertical and horizontal lists share their code. */
export const DIRECTIONS = {
  vertical: {
    axis: AXES.vertical,
    cross: AXES.horizontal,
    start: 'block-start',
    end: 'block-end',
    scroll: 'scrollTop',
    scrollSize: 'scrollHeight',
    clientSize: 'clientHeight',
    border: 'clientTop',
  },
  horizontal: {
    axis: AXES.horizontal,
    cross: AXES.vertical,
    start: 'inline-start',
    end: 'inline-end',
    scroll: 'scrollLeft',
    scrollSize: 'scrollWidth',
    clientSize: 'clientWidth',
    border: 'clientLeft',
  },
} as const;

export type Direction = (typeof DIRECTIONS)[keyof typeof DIRECTIONS];

/** Sets a length in pixels. It skips a write that would change nothing, because each write costs a layout. */
export function setPixels({ style }: HTMLElement, property: string, pixels: number): void {
  const written = (lengths.get(style) ?? lengths.set(style, {}).get(style))!;
  if (Math.abs((written[property] ?? NaN) - pixels) < 0.01 && style.getPropertyValue(property)) return;
  written[property] = pixels;
  style.setProperty(property, `${pixels}px`);
}

/** The lengths that were written are kept here, because the style returns only six digits. */
const lengths = new WeakMap<CSSStyleDeclaration, Record<string, number>>();
