import { type Band, continues, widen } from './line-boxes.js';
import type { Run } from './runs.js';
import { isElement } from '../../dom/tree.js';

export interface LineBox {
  readonly band: Band;
  readonly pieces: Band[];
}

/** The part of a run that is on one line. */
export interface Stretch {
  readonly line: LineBox;
  readonly pieces: Band[];
}

/** Finds the lines of some runs, with one question to the browser for each run. */
export class LineFinder {
  readonly lines: LineBox[] = [];
  readonly stretches = new Map<Run, Stretch[]>();
  readonly #isVertical: boolean;
  readonly #range: Range;

  constructor(root: Element, runs: readonly Run[]) {
    this.#isVertical = /^(vertical|sideways)/.test(getComputedStyle(root).writingMode);
    this.#range = root.ownerDocument.createRange();
    const lastLines = new Map<Element, LineBox>();
    for (const run of runs) {
      const stretches: Stretch[] = [];
      for (const piece of this.#piecesOf(run)) {
        const line = this.#place(piece, lastLines.get(run.block));
        lastLines.set(run.block, line);
        if (stretches.at(-1)?.line === line) stretches.at(-1)!.pieces.push(piece);
        else stretches.push({ line, pieces: [piece] });
      }
      this.stretches.set(run, stretches);
    }
  }

  /** In client pixels. */
  rectOf({ band: { from, to, over, under } }: LineBox): DOMRect {
    return this.#isVertical
      ? new DOMRect(over, from, under - over, to - from)
      : new DOMRect(from, over, to - from, under - over);
  }

  bandsIn(text: Text, from: number, to: number): Band[] {
    this.#range.setStart(text, from);
    this.#range.setEnd(text, to);
    return this.#bandsOf(this.#range);
  }

  #bandsOf(source: Element | Range): Band[] {
    return Array.from(source.getClientRects(), ({ left, right, top, bottom }) =>
      this.#isVertical
        ? { from: top, to: bottom, over: left, under: right }
        : { from: left, to: right, over: top, under: bottom },
    );
  }

  #piecesOf({ node, keepsBreaks }: Run): Band[] {
    if (isElement(node)) return this.#bandsOf(node);
    // A piece with no width is an empty line only where line breaks are kept.
    return this.bandsIn(node, 0, node.length).filter(
      ({ from, to, over, under }) => under > over && (to > from || keepsBreaks),
    );
  }

  #place(piece: Band, last: LineBox | undefined): LineBox {
    if (!last || !continues(last.pieces, last.band, piece)) {
      this.lines.push({ band: { ...piece }, pieces: [piece] });
      return this.lines.at(-1)!;
    }
    // A break has no width, and need not be where the text ends.
    if (piece.to - piece.from > 0.1) widen(last.band, piece);
    last.pieces.push(piece);
    return last;
  }
}
