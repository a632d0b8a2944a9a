export interface StackedBox {
  readonly left: number;
  readonly right: number;
  readonly height: number;
  /** The room that it keeps from the one before. */
  readonly gap: number;
}

/** How far from their edge the boxes go, in order, so that none overlaps one before it. */
export function stackBoxes(boxes: readonly StackedBox[]): number[] {
  const starts: number[] = [];
  for (const { left, right, gap } of boxes) {
    const clear = (start: number, earlier: number, at: number): number => {
      const other = boxes[at]!;
      return other.left < right && left < other.right ? Math.max(start, earlier + other.height + gap) : start;
    };
    starts.push(starts.reduce(clear, 0));
  }
  return starts;
}
