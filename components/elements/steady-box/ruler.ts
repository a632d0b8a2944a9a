import { AXES, borderBoxSize } from '../../dom/measure.js';

/** All that can change the width of a text. */
const FONT_PROPERTIES = [
  ...['family', 'size', 'weight', 'style', 'stretch', 'kerning', 'size-adjust', 'optical-sizing'].map(
    (name) => `font-${name}`,
  ),
  ...['caps', 'numeric', 'ligatures', 'east-asian'].map((name) => `font-variant-${name}`),
  'font-feature-settings',
  'font-variation-settings',
  'letter-spacing',
  'word-spacing',
  'text-transform',
  'text-rendering',
];

/** Measures texts in another element's font, with a box in the shadow tree that takes no room. */
export class Ruler {
  readonly #lines: HTMLElement[];
  #font = '';

  constructor(box: HTMLElement) {
    this.#lines = [...box.children] as HTMLElement[];
  }

  /** Reads. The result is for `setFont`. */
  static fontOf(element: Element): string {
    const style = getComputedStyle(element);
    return FONT_PROPERTIES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
  }

  /** Returns whether it is another than before. */
  setFont(font: string): boolean {
    if (font === this.#font) return false;
    this.#font = font;
    for (const line of this.#lines) line.style.cssText = font;
    return true;
  }

  /** Sets out some lists of texts, to be measured together. */
  write(...lists: (readonly string[])[]): void {
    this.#lines.forEach((line, at) => (line.textContent = lists[at]?.join('\n') ?? ''));
  }

  /** The width of the widest text in each list. */
  read(): number[] {
    return this.#lines.map((line) => borderBoxSize(line, AXES.horizontal));
  }
}

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** Gives a letter's width without a reflow, but also without its neighbours or the font's features. */
export function letterGauge(element: Element): (letter: string) => number {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing, textTransform } = getComputedStyle(element);
  const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const spacing = parseFloat(letterSpacing) || 0;
  let hasFont = false;
  return (letter) => {
    canvas ??= new OffscreenCanvas(1, 1).getContext('2d')!;
    if (!hasFont) canvas.font = font;
    hasFont = true;
    const shown =
      textTransform === 'uppercase'
        ? letter.toUpperCase()
        : textTransform === 'lowercase'
          ? letter.toLowerCase()
          : letter;
    return canvas.measureText(shown).width + spacing;
  };
}
