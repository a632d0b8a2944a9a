// Measures sizes in layout pixels. `getBoundingClientRect()` includes transforms, and `offsetWidth` is rounded.
import { hasLayout } from './has-layout.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The property names for one axis, so that rows and columns can share code. */
export interface Axis {
  readonly size: 'width' | 'height';
  readonly offsetSize: 'offsetWidth' | 'offsetHeight';
  readonly start: 'left' | 'top';
  readonly end: 'right' | 'bottom';
  readonly gap: 'column-gap' | 'row-gap';
  readonly tracks: 'columns' | 'rows';
}

export const AXES = {
  horizontal: {
    size: 'width',
    offsetSize: 'offsetWidth',
    start: 'left',
    end: 'right',
    gap: 'column-gap',
    tracks: 'columns',
  },
  vertical: { size: 'height', offsetSize: 'offsetHeight', start: 'top', end: 'bottom', gap: 'row-gap', tracks: 'rows' },
} as const satisfies Record<string, Axis>;

/** No scrollbar is thinner than this, so a smaller difference is a rounding error. */
export const MIN_SCROLLBAR_SIZE = 3;

export function pixels(style: CSSStyleDeclaration, property: string): number {
  return parseFloat(style.getPropertyValue(property)) || 0;
}

export function margins(style: CSSStyleDeclaration, axis: Axis): number {
  return pixels(style, `margin-${axis.start}`) + pixels(style, `margin-${axis.end}`);
}

export function paddingAndBorder(style: CSSStyleDeclaration, axis: Axis): number {
  const side = (name: string): number => pixels(style, `padding-${name}`) + pixels(style, `border-${name}-width`);
  return side(axis.start) + side(axis.end);
}

/** Returns the border box size from the computed style alone. Generated content cannot be measured in any other way. */
export function styledSize(style: CSSStyleDeclaration, axis: Axis): number {
  return pixels(style, axis.size) + (style.boxSizing === 'border-box' ? 0 : paddingAndBorder(style, axis));
}

export function borderBoxSize(element: Element, axis: Axis, style = getComputedStyle(element)): number {
  const exact = styledSize(style, axis);
  const rounded = (element as Partial<HTMLElement>)[axis.offsetSize] ?? exact;
  // The computed style is wrong for inline boxes and scrollbars, and has a size even when the element has no box. With
  // zoom, WebKit's rounded size can be wrong by more than a pixel.
  return Math.abs(exact - rounded) < (rounded > 0 ? 2 : 1) ? exact : rounded;
}

export function borderBoxOf(element: Element, style = getComputedStyle(element)): Size {
  return {
    width: borderBoxSize(element, AXES.horizontal, style),
    height: borderBoxSize(element, AXES.vertical, style),
  };
}

/** Returns how much of the element's size on this axis is taken by a scrollbar. */
export function scrollbarSize(element: HTMLElement, axis: Axis): number {
  const style = getComputedStyle(element);
  const borders = pixels(style, `border-${axis.start}-width`) + pixels(style, `border-${axis.end}-width`);
  const size = element[axis.offsetSize] - element[axis.size === 'width' ? 'clientWidth' : 'clientHeight'] - borders;
  return size < MIN_SCROLLBAR_SIZE ? 0 : size;
}

export function hasBox(element: Element): boolean {
  return hasLayout && element.getClientRects().length > 0;
}

/** Whether a child takes space in its parent's layout. */
export function isInFlow(style: CSSStyleDeclaration): boolean {
  return !/^(none|contents)$/.test(style.display) && !/absolute|fixed/.test(style.position);
}

/** Returns the number of client pixels per layout pixel of this element, which depends on transforms and zoom. */
export function clientScale(element: Element, axis: Axis): number {
  const scale = element.getBoundingClientRect()[axis.size] / borderBoxSize(element, axis);
  // A rounding error must not count as a scale, because it would be multiplied by large distances.
  return scale > 0 && Number.isFinite(scale) && Math.abs(scale - 1) > 1e-3 ? scale : 1;
}
