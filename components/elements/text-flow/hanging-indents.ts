// Indents the later lines of each paragraph.
import { supportsCss } from '../../dom/has-layout.js';
import { resolveLength } from '../../dom/lengths.js';
import { AXES, clientScale, pixels } from '../../dom/measure.js';
import { isRightToLeft } from '../../dom/tree.js';
import { HEADINGS, type Run, hasText } from './runs.js';
import { SEARCH_LENGTH, hangOf, lineWidthOf } from './second-word.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

/** Runs a function that reads rectangles of text. */
export type Reader = <T>(read: () => T) => T;

/** Chromium has `text-indent: hanging` only from version 146. */
export const hasHangingIndents = (): boolean => supportsCss('text-indent', '1px hanging');

/** Returns the distance from the start edge of a block to its first text, in layout pixels. */
function firstTextOffset(block: Element, runs: readonly Run[]): number {
  const range = block.ownerDocument.createRange();
  range.selectNodeContents(runs.find(hasText)!.node);
  const side = isRightToLeft(block) ? 'right' : 'left';
  const first = [...range.getClientRects()].find(({ width }) => width > 0)?.[side] ?? 0;
  return (first - block.getBoundingClientRect()[side]) / clientScale(block, AXES.horizontal);
}

/** Applies the indents through finished animations, because the `style` of the page's elements must not change. */
export class HangingIndents {
  readonly #indents = new Map<Element, { hang: number; animation: Animation }>();

  get isEmpty(): boolean {
    return this.#indents.size === 0;
  }

  /**
   * Indents these blocks. `hang` is `first-word`, a computed length if the browser cannot apply that by itself, or
   * `null` for no indent.
   */
  *apply(all: ReadonlyMap<Element, readonly Run[]>, hang: string | null, upright: Reader): LayoutSteps {
    const blocks = new Map<Element, readonly Run[]>();
    for (const [block, runs] of hang ? all : [])
      if (!block.matches(`${HEADINGS}, pre`) && runs.some(hasText)) blocks.set(block, runs.slice(0, SEARCH_LENGTH));
    const isNative = hasHangingIndents();
    const indented = [...blocks.keys()].filter(
      (block) => !isNative || (!this.#indents.has(block) && getComputedStyle(block).textIndent !== '0px'),
    );
    yield 'write';
    this.clear((block) => all.has(block) && !blocks.has(block));
    // Remove the page's own indent before measuring, because it would move the word.
    for (const block of indented) this.#indent(block, 0, { textIndent: '0px' });
    yield 'read';
    if (blocks.size > 0) yield* isNative ? this.#hang(blocks, upright) : this.#pad(blocks, hang!, upright);
  }

  /** Removes the indents of the blocks that pass the test, or else of all. */
  clear(test?: (block: Element) => boolean): void {
    for (const [block, { animation }] of this.#indents) {
      if (test && !test(block)) continue;
      animation.cancel();
      this.#indents.delete(block);
    }
  }

  *#hang(blocks: ReadonlyMap<Element, readonly Run[]>, upright: Reader): LayoutSteps {
    const currentOf = (block: Element): number => this.#indents.get(block)?.hang ?? 0;
    const hangs = upright(() =>
      [...blocks].map(([block, runs]) => [block, hangOf(block, runs, currentOf(block))] as const),
    );
    yield 'write';
    for (const [block, hang] of hangs)
      if (Math.abs(hang - currentOf(block)) > 0.05) this.#indent(block, hang, { textIndent: `${hang}px hanging` });
    yield 'read';
  }

  /** The fallback pads every line, and pulls the first line back out of that padding. */
  *#pad(blocks: ReadonlyMap<Element, readonly Run[]>, length: string, upright: Reader): LayoutSteps {
    const plans = upright(() =>
      [...blocks].map(([block, runs]) => ({
        block,
        runs,
        hang: length === 'first-word' ? hangOf(block, runs, 0) : (resolveLength(length, lineWidthOf(block)) ?? 0),
        padding: pixels(getComputedStyle(block), 'padding-inline-start'),
        start: firstTextOffset(block, runs),
      })),
    ).filter(({ hang }) => hang > 0);
    yield 'write';
    for (const { block, hang, padding } of plans) {
      const keyframe = { textIndent: `${-hang}px`, paddingInlineStart: `${padding + hang}px`, boxSizing: 'border-box' };
      this.#indent(block, hang, keyframe);
    }
    yield 'read';
    // Beside a float, the padding has no effect, and the first line would be pulled over the float.
    const shifted = upright(() =>
      plans.filter(({ block, runs, start }) => Math.abs(firstTextOffset(block, runs) - start) > 1),
    );
    yield 'write';
    for (const { block } of shifted) this.#indent(block, 0, { textIndent: '0px' });
    yield 'read';
  }

  #indent(block: Element, hang: number, keyframe: Keyframe): void {
    const animation = this.#indents.get(block)?.animation ?? block.animate(null, { fill: 'forwards' });
    (animation.effect as KeyframeEffect).setKeyframes([keyframe, keyframe]);
    this.#indents.set(block, { hang, animation });
  }
}
