import { borderBoxOf } from './measure.js';

const MAX_FONTS = 32;
const MAX_LETTERS = 1000;

/** Returns the parts of a computed font that choose its face, in the form that `FontSamples` takes. */
export const fontOf = ({ fontStyle, fontWeight, fontFamily }: CSSStyleDeclaration): string =>
  `${fontStyle} ${fontWeight} 100px ${fontFamily}`;

/**
 * A hidden box that shows the letters in use in each font, so that its size changes when a web font arrives. WebKit
 * fires no event for that. A layout must watch `element`.
 */
export class FontSamples {
  readonly element: HTMLElement;
  /** This tree is closed, so that nothing that looks for text finds the samples. */
  readonly #root: ShadowRoot;
  readonly #letters = new Map<string, Set<string>>();
  #isStale = false;
  #size = '';

  constructor(parent: ParentNode & Node) {
    this.element = parent.appendChild(parent.ownerDocument!.createElement('div'));
    this.#root = this.element.attachShadow({ mode: 'closed' });
    this.element.style.cssText =
      'all:initial;position:fixed;top:0;left:0;scale:0;transform-origin:0 0;visibility:hidden;white-space:pre';
  }

  /** The letters matter, because a font may be split into files by script. */
  add(font: string, text: string): void {
    if (!this.#letters.has(font) && this.#letters.size < MAX_FONTS) this.#letters.set(font, new Set());
    const letters = this.#letters.get(font);
    if (!letters) return;
    const { size } = letters;
    for (const letter of text) if (letter > ' ' && letters.size < MAX_LETTERS) letters.add(letter);
    this.#isStale ||= letters.size > size;
  }

  /** Writes what was added to the DOM. Returns whether there was anything new. */
  write(): boolean {
    if (!this.#isStale) return false;
    this.#isStale = false;
    const samples = [...this.#letters].map(([font, letters]) => {
      const sample = this.element.ownerDocument.createElement('span');
      sample.style.font = font;
      sample.textContent = [...letters].join('');
      return sample;
    });
    this.#root.replaceChildren(...samples);
    return true;
  }

  /** Reads the size of the samples, and returns whether it differs from the last reading. */
  read(): boolean {
    const before = this.#size;
    return before !== (this.#size = JSON.stringify(borderBoxOf(this.element)));
  }
}
