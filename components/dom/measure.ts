// Sizes in layout pixels. `getBoundingClientRect()` lies under a transform, and `offsetWidth` rounds.

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The names of one direction's properties, so that rows and columns are the same code. */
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

/** No scrollbar is thinner, and a smaller difference comes of rounding. */
export const THINNEST_BAR = 3;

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

/** The border box by the computed style alone, which is all that generated content has. */
export function styledSize(style: CSSStyleDeclaration, axis: Axis): number {
  return pixels(style, axis.size) + (style.boxSizing === 'border-box' ? 0 : paddingAndBorder(style, axis));
}

export function borderBoxSize(element: Element, axis: Axis, style = getComputedStyle(element)): number {
  const exact = styledSize(style, axis);
  const rounded = (element as Partial<HTMLElement>)[axis.offsetSize] ?? exact;
  // The style misses inline boxes and scrollbars, and has a size even when the element has no box.
  // Under a zoom, WebKit's rounding can be off by more than a pixel.
  return Math.abs(exact - rounded) < (rounded > 0 ? 2 : 1) ? exact : rounded;
}

export function borderBoxOf(element: Element, style = getComputedStyle(element)): Size {
  return {
    width: borderBoxSize(element, AXES.horizontal, style),
    height: borderBoxSize(element, AXES.vertical, style),
  };
}

/** What a scrollbar takes of the element's size on this axis. */
export function scrollbarSize(element: HTMLElement, axis: Axis): number {
  const style = getComputedStyle(element);
  const borders = pixels(style, `border-${axis.start}-width`) + pixels(style, `border-${axis.end}-width`);
  const size = element[axis.offsetSize] - element[axis.size === 'width' ? 'clientWidth' : 'clientHeight'] - borders;
  return size < THINNEST_BAR ? 0 : size;
}

export function hasBox(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** Whether a child takes room in its parent's layout. */
export function isInFlow(style: CSSStyleDeclaration): boolean {
  return !/^(none|contents)$/.test(style.display) && !/absolute|fixed/.test(style.position);
}

/** A computed length in pixels, with percentages taken of `basis`; `undefined` for a keyword. */
export function resolveLength(computed: string, basis: number): number | undefined {
  if (computed.endsWith('px')) return parseFloat(computed);
  if (!computed.includes('%') || computed.startsWith('fit-content')) return undefined;
  const absolute = computed.replace(/([\d.]+(?:e[+-]?\d+)?)%/g, (_, share: string) => `${(+share * basis) / 100}px`);
  // The one parser that evaluates calc(), min() and max() without an element.
  return new DOMMatrix(`translateX(${absolute})`).e;
}

export function gapOf(container: Element, axis: Axis, basis: number): number {
  return resolveLength(getComputedStyle(container).getPropertyValue(axis.gap), basis) ?? 0;
}

/** Client pixels to one layout pixel of this element: the effect of its ancestors' transforms and zoom. */
export function clientScale(element: Element, axis: Axis): number {
  const scale = element.getBoundingClientRect()[axis.size] / borderBoxSize(element, axis);
  // Rounding must not pass for a scale, as it would be multiplied by large distances.
  return scale > 0 && Number.isFinite(scale) && Math.abs(scale - 1) > 1e-3 ? scale : 1;
}
