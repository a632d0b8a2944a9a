// Resolves the colours and the text layout of shapes, for both the canvas and the SVG export.
import type { FontSamples } from '../../../dom/font-samples.js';
import { hasLayout, supportsCss } from '../../../dom/has-layout.js';
import type { Shape } from '../model/shape.js';

/** The width in screen pixels of a stroke that has no `strokeWidth`. */
export const HAIRLINE = 1.5;
const LINE_HEIGHT = 1.2;
const TINT = 0.2;
const DEPENDS_ON_PAGE = /var\(|light-dark\(|currentcolor/i;

export interface ResolvedStyle {
  readonly fill: string | undefined;
  readonly stroke: string | undefined;
  /** The width in canvas units, or `undefined` for a hairline. */
  readonly strokeWidth: number | undefined;
  readonly opacity: number;
  readonly fillOpacity: number;
}

export interface TextLayout {
  readonly lines: readonly { readonly text: string; readonly baseline: number }[];
  readonly isCentred: boolean;
  readonly size: number;
  readonly family: string;
  readonly color: string;
}

/** Text is measured and drawn at this size and then scaled, because browsers limit and round font sizes. */
export const FONT_SIZE = 100;

export class StyleResolver {
  readonly #themeProbe: HTMLElement | undefined;
  readonly #fontSamples: FontSamples | undefined;
  readonly #colors = new Map<string, string | undefined>();
  #texts = new WeakMap<Shape, TextLayout>();
  #measurer: CanvasRenderingContext2D | undefined;
  /** These defaults apply until the element is in a page. */
  #theme = { accent: '#2457d6', text: '#1a1f29', family: 'sans-serif' };

  /**
   * The styles give `themeProbe` the accent colour as its border and the text colour as its background. It must have
   * one child, which is used to resolve other colours.
   */
  constructor(themeProbe?: HTMLElement, fontSamples?: FontSamples) {
    this.#fontSamples = fontSamples;
    this.#themeProbe = themeProbe;
  }

  /** Reads the theme, and returns whether it has changed. */
  refresh(): boolean {
    if (!this.#themeProbe) return false;
    const { borderTopColor: accent, backgroundColor: text, fontFamily: family } = getComputedStyle(this.#themeProbe);
    const old = this.#theme;
    if (!accent || (accent === old.accent && text === old.text && family === old.family)) return false;
    this.#theme = { accent, text, family };
    this.clearCache();
    return true;
  }

  clearCache(): void {
    this.#colors.clear();
    this.#texts = new WeakMap();
    this.#measurer = undefined;
  }

  of({ type, style }: Shape): ResolvedStyle {
    const usesDefaultColors = style?.fill == null && style?.stroke == null && type !== 'text' && type !== 'image';
    const isLine = type === 'polyline';
    const { accent } = this.#theme;
    const opacity = style?.opacity ?? 1;
    const stroke = usesDefaultColors || (isLine && style?.stroke == null) ? accent : this.#color(style?.stroke);
    return {
      fill: isLine ? undefined : usesDefaultColors ? accent : this.#color(style?.fill),
      stroke: style?.strokeWidth === 0 ? undefined : stroke,
      strokeWidth: style?.strokeWidth ?? undefined,
      opacity,
      fillOpacity: usesDefaultColors ? opacity * TINT : opacity,
    };
  }

  /** Lays out the text of a shape that has text. The text shrinks to fit the shape's box. */
  textOf(shape: Shape): TextLayout {
    const known = this.#texts.get(shape);
    if (known) return known;
    const { type, style, width, height } = shape;
    const texts = shape.text!.split(/\r\n?|\n/).map((line) => line.replace(/\s/g, ' '));
    const family =
      style?.fontFamily && supportsCss('font', `1px ${style.fontFamily}`) ? style.fontFamily : this.#theme.family;
    const widest = hasLayout ? this.#widthInEms(texts, family) : 1 / FONT_SIZE;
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

  /** Returns the width of the widest line. */
  #widthInEms(lines: readonly string[], family: string): number {
    // Web fonts belong to a document.
    const page = this.#themeProbe?.ownerDocument ?? document;
    const measurer = (this.#measurer ??= page.createElement('canvas').getContext('2d')!);
    measurer.font = `${FONT_SIZE}px ${family}`;
    this.#fontSamples?.add(`${FONT_SIZE}px ${family}`, lines.join('\n'));
    return Math.max(1, ...lines.map((line) => measurer.measureText(line).width)) / FONT_SIZE;
  }

  /** Resolves a CSS colour. Returns `undefined` for `none` and for anything else that is not a colour. */
  #color(given: string | undefined): string | undefined {
    if (!given) return undefined;
    if (this.#colors.has(given)) return this.#colors.get(given);
    let color =
      supportsCss('background-color', given) && !/^\s*(inherit|initial|unset|revert)/i.test(given) ? given : undefined;
    const probe = this.#themeProbe?.firstElementChild as HTMLElement | undefined;
    if (color && probe && DEPENDS_ON_PAGE.test(color)) {
      probe.style.backgroundColor = color;
      color = getComputedStyle(probe).backgroundColor;
    }
    // The cache has a limit, because an animation can produce new colours without end.
    if (this.#colors.size > 50_000) this.#colors.clear();
    this.#colors.set(given, color);
    return color;
  }
}
