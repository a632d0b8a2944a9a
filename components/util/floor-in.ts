/** The position of the last value that is not above the wanted one, in a rising list that starts at 0. */
export function floorIn(values: readonly number[], wanted: number): number {
  let low = 0;
  for (let high = values.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (values[middle]! <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}
