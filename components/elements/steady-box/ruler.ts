import { AXES, borderBoxSize } from '../../dom/measure.js';

/** The properties that can change the width of a text. */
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

/** Measures texts in another element's font, using a box in the shadow tree that takes no space. */
export class Ruler {
  readonly #lines: HTMLElement[];
  #font = '';

  constructor(box: HTMLElement) {
    this.#lines = [...box.children] as HTMLElement[];
  }

  /** Reads the font of an element from the DOM, in the form that `setFont` takes. */
  static fontOf(element: Element): string {
    const style = getComputedStyle(element);
    return FONT_PROPERTIES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
  }

  /** Returns whether the font changed. */
  setFont(font: string): boolean {
    if (font === this.#font) return false;
    this.#font = font;
    for (const line of this.#lines) line.style.cssText = font;
    return true;
  }

  /** Writes lists of texts to the DOM, so that one reflow measures them all. */
  write(...lists: (readonly string[])[]): void {
    this.#lines.forEach((line, at) => (line.textContent = lists[at]?.join('\n') ?? ''));
  }

  /** Returns the width of the widest text in each list. */
  read(): number[] {
    return this.#lines.map((line) => borderBoxSize(line, AXES.horizontal));
  }
}

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** Returns a function that estimates a letter's width without a reflow. It ignores kerning and font features. */
export function letterWidthEstimator(element: Element): (letter: string) => number {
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
