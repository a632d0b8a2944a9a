/**
 * Chooses the tabs that stay in the strip when not all fit. Returns their indexes in order.
 *
 * The `pinned` tabs always stay. The others are an unbroken run around the first pinned one. The run starts at `start`
 * if it can, so that the tabs stand still while the user chooses among those in view.
 */
export function chooseShown(
  sizes: readonly number[],
  room: number,
  pinned: readonly number[],
  start: number,
): number[] {
  const shown = new Set(pinned);
  for (const index of shown) room -= sizes[index]!;
  const take = (index: number): boolean => {
    if (shown.has(index)) return true;
    if (!(sizes[index]! <= room)) return false;
    room -= sizes[index]!;
    shown.add(index);
    return true;
  };
  let before = pinned[0]! - 1;
  let after = pinned[0]! + 1;
  while (before >= start && take(before)) before--;
  while (take(after)) after++;
  while (take(before)) before--;
  return [...shown].sort((a, b) => a - b);
}
