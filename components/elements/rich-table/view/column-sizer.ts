import { hasLayout } from '../../../dom/has-layout.js';
import { clamp } from '../../../util/numbers.js';
import type { WidthRule } from '../model/column-widths.js';
import type { Column } from '../model/column.js';

export const MIN_WIDTH = 40;
/** With this and the limit on columns, a row stays within the size that browsers can lay out. */
export const MAX_WIDTH = 3000;
const MIN_SHARE_WIDTH = 80;
const [MIN_ESTIMATE, MIN_RICH_ESTIMATE, MAX_ESTIMATE] = [64, 120, 320];
/** With this beside its buttons, even a short heading has room for its filter. */
const MIN_HEADING = 50;
/** An estimate formats about this many values over all columns. */
const ESTIMATED_VALUES = 1000;
/** jsdom and happy-dom have no layout, so there the table takes itself to be this wide. */
const ROOM_WITHOUT_LAYOUT = 4000;

/** The room that the table's own controls take. */
export interface Extras {
  /** In each heading. */
  readonly heading: number;
  /** In the first column. */
  readonly lead: number;
}

/** Turns the columns' lengths into pixels, and estimates the width of those that have none. */
export class ColumnSizer {
  /** The width of the view. */
  room = hasLayout ? 0 : ROOM_WITHOUT_LAYOUT;
  /** Its size changes when a web font arrives. WebKit fires no event for that. */
  readonly fontSample: Element;
  readonly #probe: HTMLElement;
  /** An estimate is made once, so that sorting, filtering and editing never change a width. */
  readonly #estimates = new Map<string, { basis: string; heading: number; cells: number }>();
  readonly #lengths = new Map<string, number>();
  #font = '';
  /** The font with the width of a sample in it, which changes when a web font arrives. */
  #face = '';
  #padding = 12;
  #context: CanvasRenderingContext2D | null | undefined;

  /** `probe` is a block of no height in the table's shadow tree, and holds the font sample. */
  constructor(probe: HTMLElement) {
    this.#probe = probe;
    this.fontSample = probe.firstElementChild!;
  }

  /** Reads the view and the font. Returns whether they have changed. */
  measure(): boolean {
    const style = hasLayout ? getComputedStyle(this.#probe) : undefined;
    const room = Math.floor(parseFloat(style?.width ?? '') + 0.02);
    if (!style || !(room >= 0)) return false;
    this.#font = `${style.fontSize} ${style.fontFamily}`;
    const face = this.#font + getComputedStyle(this.fontSample).width;
    const padding = parseFloat(style.textIndent);
    if (room === this.room && face === this.#face && padding === this.#padding) return false;
    [this.room, this.#face, this.#padding] = [room, face, padding];
    this.#lengths.clear();
    // In WebKit, a context keeps the face that it first found for a font.
    this.#context = undefined;
    return true;
  }

  ruleFor(column: Column, index: number, count: number, extras: Extras): WidthRule {
    const { width, minWidth, maxWidth } = column.definition;
    const share = width?.endsWith('fr') ? parseFloat(width) : 0;
    const declared = width && !width.endsWith('fr') ? this.#pixels(width) : undefined;
    const usualMin = share > 0 ? MIN_SHARE_WIDTH : Math.min(MIN_WIDTH, declared || MIN_WIDTH);
    const max = Math.min(maxWidth ? this.#pixels(maxWidth) : MAX_WIDTH, MAX_WIDTH);
    const min = clamp(1, minWidth ? this.#pixels(minWidth) : Math.min(usualMin, max), MAX_WIDTH);
    const isEstimate = declared === undefined && share === 0;
    const natural = isEstimate ? this.#estimate(column, count, extras.heading) + (index === 0 ? extras.lead : 0) : 0;
    return { width: declared ?? natural, min, max, share, isEstimate, chosen: column.chosenWidth };
  }

  /** The width of a cell that holds the longest of these texts. */
  widthOfTexts(texts: readonly string[]): number {
    const longest = texts.toSorted((a, b) => b.length - a.length).slice(0, 5);
    const widths = longest.map((text) => this.#textWidth(text.slice(0, 500)));
    return Math.ceil(Math.max(0, ...widths) + 2 * this.#padding + 2);
  }

  #estimate(column: Column, count: number, buttons: number): number {
    const { id, heading, values, definition, isRich, isCheckbox } = column;
    const basis = [this.#face, this.#padding, heading, definition.format, values.length > 0, column.canFormat].join();
    if (this.#estimates.get(id)?.basis !== basis) {
      const step = Math.ceil((values.length * count) / ESTIMATED_VALUES);
      const texts = isCheckbox ? [] : column.sampleTexts(step);
      // The sample may have missed the longest value, and an aggregate is longer than any.
      const slack = this.#textWidth(definition.aggregate ? '000000' : '0');
      const cells = this.widthOfTexts(texts) + slack;
      // A heading is bolder and smaller than a cell's text, and so about as wide.
      this.#estimates.set(id, { basis, heading: Math.max(MIN_HEADING, this.widthOfTexts([heading])), cells });
    }
    const estimate = this.#estimates.get(id)!;
    return clamp(
      isRich ? MIN_RICH_ESTIMATE : MIN_ESTIMATE,
      Math.max(estimate.heading + buttons, estimate.cells),
      MAX_ESTIMATE,
    );
  }

  #textWidth(text: string): number {
    const context = this.#font && (this.#context ??= document.createElement('canvas').getContext('2d'));
    if (!context) return text.length * 8;
    context.font = this.#font;
    return context.measureText(text).width;
  }

  #pixels(length: string): number {
    if (/^[\d.]+px$/.test(length)) return parseFloat(length);
    if (!this.#font) return MIN_RICH_ESTIMATE;
    if (!this.#lengths.has(length)) {
      this.#probe.style.width = length;
      this.#lengths.set(length, parseFloat(getComputedStyle(this.#probe).width) || 0);
      this.#probe.style.width = '';
    }
    return this.#lengths.get(length)!;
  }
}
