/** Returns the index of the last value that is not greater than `wanted`. The list must be ascending and start at 0. */
export function floorIndex(values: readonly number[], wanted: number): number {
  let low = 0;
  for (let high = values.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (values[middle]! <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}
