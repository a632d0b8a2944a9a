export interface StackedBox {
  readonly left: number;
  readonly right: number;
  readonly height: number;
  /** The distance that the box keeps from the box before it. */
  readonly gap: number;
}

/** Returns each box's distance from the edge, so that no box overlaps an earlier one. */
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
