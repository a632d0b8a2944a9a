import { type LogicalRect, isOnSameLine, widen } from './model/line-boxes.js';
import type { Run } from './runs.js';
import { isElement } from '../../dom/tree.js';

export interface LineBox {
  readonly block: Element;
  readonly bounds: LogicalRect;
  readonly pieces: LogicalRect[];
}

/** The part of a run that is on one line. */
export interface LineFragment {
  readonly line: LineBox;
  readonly pieces: LogicalRect[];
}

/** Finds the lines of a list of runs, with one `getClientRects()` call for each run. */
export class LineFinder {
  readonly lines: LineBox[] = [];
  readonly fragments = new Map<Run, LineFragment[]>();
  readonly #isVertical: boolean;
  readonly #range: Range;

  constructor(root: Element, runs: readonly Run[]) {
    this.#isVertical = /^(vertical|sideways)/.test(getComputedStyle(root).writingMode);
    this.#range = root.ownerDocument.createRange();
    const lastLines = new Map<Element, LineBox>();
    for (const run of runs) {
      const fragments: LineFragment[] = [];
      for (const piece of this.#piecesOf(run)) {
        const line = this.#place(piece, run.block, lastLines.get(run.block));
        lastLines.set(run.block, line);
        if (fragments.at(-1)?.line === line) fragments.at(-1)!.pieces.push(piece);
        else fragments.push({ line, pieces: [piece] });
      }
      this.fragments.set(run, fragments);
    }
  }

  /** Returns the rectangle of a line, in client pixels. */
  rectOf({ bounds: { from, to, over, under } }: LineBox): DOMRect {
    return this.#isVertical
      ? new DOMRect(over, from, under - over, to - from)
      : new DOMRect(from, over, to - from, under - over);
  }

  rectsIn(text: Text, from: number, to: number): LogicalRect[] {
    this.#range.setStart(text, from);
    this.#range.setEnd(text, to);
    return this.#rectsOf(this.#range);
  }

  #rectsOf(source: Element | Range): LogicalRect[] {
    return Array.from(source.getClientRects(), ({ left, right, top, bottom }) =>
      this.#isVertical
        ? { from: top, to: bottom, over: left, under: right }
        : { from: left, to: right, over: top, under: bottom },
    );
  }

  #piecesOf({ node, keepsBreaks }: Run): LogicalRect[] {
    if (isElement(node)) return this.#rectsOf(node);
    // A piece with no width is an empty line only where line breaks are kept.
    return this.rectsIn(node, 0, node.length).filter(
      ({ from, to, over, under }) => under > over && (to > from || keepsBreaks),
    );
  }

  #place(piece: LogicalRect, block: Element, last: LineBox | undefined): LineBox {
    if (!last || !isOnSameLine(last.pieces, last.bounds, piece)) {
      this.lines.push({ block, bounds: { ...piece }, pieces: [piece] });
      return this.lines.at(-1)!;
    }
    // A line break has no width, and its position may differ from the end of the text.
    if (piece.to - piece.from > 0.1) widen(last.bounds, piece);
    last.pieces.push(piece);
    return last;
  }
}
