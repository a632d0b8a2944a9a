/**
 * Chooses the tabs that stay in the strip when not all fit: the `pinned` ones, and then the first ones for as long as
 * they fit. Returns their indexes.
 */
export function chooseShown(sizes: readonly number[], room: number, pinned: readonly number[]): Set<number> {
  const shown = new Set(pinned);
  for (const index of shown) room -= sizes[index]!;
  for (const [index, size] of sizes.entries()) {
    if (shown.has(index)) continue;
    room -= size;
    if (room < 0) break;
    shown.add(index);
  }
  return shown;
}
