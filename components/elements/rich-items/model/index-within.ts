/**
 * Returns the nearest index among `count` items, or 0 if there are none. Features use this because importing `clamp`
 * would split the first download.
 */
export const indexWithin = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
