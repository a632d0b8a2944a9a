// Maps a space of any length onto a scrollbar, whose length browsers limit.

/** Firefox's tallest element is 17,895,697 px, and past about 9,000,000 px no engine scrolls exactly. */
export const MAX_SCROLL_SIZE = 8_000_000;

/** At both ends, this much maps one to one, so that small steps arrive at the end of both together. */
const EXACT_ZONE = 20_000;

/** A scroll longer than this is a jump of the thumb, and not a step that the content must follow pixel for pixel. */
export const maxScrollStep = (view: { readonly size: number }): number => Math.max(2000, 3 * view.size);

/** Maps a position in `0..from` to `0..to`. Positions outside keep their distance from the nearer end. */
export function mapScroll(position: number, from: number, to: number): number {
  const zone = Math.max(0, Math.min(EXACT_ZONE, from / 3, to / 3));
  if (from === to || position <= zone) return position;
  if (position >= from - zone) return to - (from - position);
  return zone + ((position - zone) / (from - 2 * zone)) * (to - 2 * zone);
}
