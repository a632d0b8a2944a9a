// How a shape looks. The canvas and the SVG export both go by this.
import type { Shape } from '../model/shape.js';

/** Screen pixels, for a stroke that has no width of its own. */
export const HAIRLINE = 1.5;
const LINE_HEIGHT = 1.2;
const TINT = 0.2;
const DEPENDS_ON_PAGE = /var\(|light-dark\(|currentcolor/i;

export interface Look {
  readonly fill: string | undefined;
  readonly stroke: string | undefined;
  /** In canvas units; `undefined` for a hairline. */
  readonly strokeWidth: number | undefined;
  readonly opacity: number;
  readonly fillOpacity: number;
}

export interface TextLook {
  readonly lines: readonly { readonly text: string; readonly baseline: number }[];
  readonly isCentred: boolean;
  readonly size: number;
  readonly family: string;
  readonly color: string;
}

/** Text is measured and drawn at this size and then scaled, as engines limit and round font sizes. */
export const FONT_SIZE = 100;

export class Looks {
  readonly #themed: HTMLElement | undefined;
  readonly #colors = new Map<string, string | undefined>();
  #texts = new WeakMap<Shape, TextLook>();
  #ruler: CanvasRenderingContext2D | undefined;
  /** Until the element is in a page. */
  #theme = { accent: '#2457d6', text: '#1a1f29', family: 'sans-serif' };

  /** The styles give `themed` the accent as its border's colour and the text's colour as its background. It has one child. */
  constructor(themed?: HTMLElement) {
    this.#themed = themed;
  }

  /** Returns whether the theme has changed. */
  refresh(): boolean {
    if (!this.#themed) return false;
    const { borderTopColor: accent, backgroundColor: text, fontFamily: family } = getComputedStyle(this.#themed);
    const old = this.#theme;
    if (!accent || (accent === old.accent && text === old.text && family === old.family)) return false;
    this.#theme = { accent, text, family };
    this.forget();
    return true;
  }

  forget(): void {
    this.#colors.clear();
    this.#texts = new WeakMap();
  }

  of({ type, style }: Shape): Look {
    const isPlain = style?.fill == null && style?.stroke == null && type !== 'text' && type !== 'image';
    const isLine = type === 'polyline';
    const { accent } = this.#theme;
    const opacity = style?.opacity ?? 1;
    const stroke = isPlain || (isLine && style?.stroke == null) ? accent : this.#color(style?.stroke);
    return {
      fill: isLine ? undefined : isPlain ? accent : this.#color(style?.fill),
      stroke: style?.strokeWidth === 0 ? undefined : stroke,
      strokeWidth: style?.strokeWidth ?? undefined,
      opacity,
      fillOpacity: isPlain ? opacity * TINT : opacity,
    };
  }

  /** For a shape with text, which shrinks to fit its box. */
  textOf(shape: Shape): TextLook {
    const known = this.#texts.get(shape);
    if (known) return known;
    const { type, style, width, height } = shape;
    const texts = shape.text!.split(/\r\n?|\n/).map((line) => line.replace(/\s/g, ' '));
    const family =
      style?.fontFamily && CSS.supports('font', `1px ${style.fontFamily}`) ? style.fontFamily : this.#theme.family;
    const ruler = (this.#ruler ??= document.createElement('canvas').getContext('2d')!);
    ruler.font = `${FONT_SIZE}px ${family}`;
    const widest = Math.max(1, ...texts.map((text) => ruler.measureText(text).width)) / FONT_SIZE;
    const size = Math.min(
      style?.fontSize ?? (type === 'text' ? Infinity : 16),
      width / widest,
      height / texts.length / LINE_HEIGHT,
    );
    const lines = texts.map((text, at) => ({
      text,
      baseline: height / 2 + size * ((at - (texts.length - 1) / 2) * LINE_HEIGHT + 0.35),
    }));
    const look = {
      lines,
      isCentred: type !== 'text',
      size,
      family,
      color: this.#color(style?.color) ?? this.#theme.text,
    };
    this.#texts.set(shape, look);
    return look;
  }

  /** `undefined` for `none`, and for all else that is no colour. */
  #color(given: string | undefined): string | undefined {
    if (!given) return undefined;
    if (this.#colors.has(given)) return this.#colors.get(given);
    let color =
      CSS.supports('background-color', given) && !/^\s*(inherit|initial|unset|revert)/i.test(given) ? given : undefined;
    const probe = this.#themed?.firstElementChild as HTMLElement | undefined;
    if (color && probe && DEPENDS_ON_PAGE.test(color)) {
      probe.style.backgroundColor = color;
      color = getComputedStyle(probe).backgroundColor;
    }
    // An animation may bring new colours without end.
    if (this.#colors.size > 50_000) this.#colors.clear();
    this.#colors.set(given, color);
    return color;
  }
}
