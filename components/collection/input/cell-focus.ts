import { hasCommandKey } from '../../input/keys.js';
import { type Flow, indexForKey } from '../../a11y/roving-focus.js';
import { focusedElement } from '../../dom/tree.js';

/**
 * Moves the focus along a table's row, from the row itself through its cells, as in an ARIA grid. Returns whether it
 * handled the key.
 */
export function moveAcrossCells(event: KeyboardEvent, row: HTMLElement, cells: HTMLElement[], flow: Flow): boolean {
  const column = columnInFocus(row, cells);
  const isForRows = !event.key.startsWith('Arrow') && (column < 0 || hasCommandKey(event) || event.shiftKey);
  const next = isForRows ? undefined : indexForKey(event.key, flow, column, cells.length);
  if (next === undefined) return false;
  const target = cells[Math.min(next, cells.length - 1)] ?? row;
  target.focus({ preventScroll: true });
  target.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return true;
}

/** Returns the index of the focused cell, or -1 if no cell has the focus. */
export function columnInFocus(row: Element, cells: readonly Element[]): number {
  return cells.indexOf(focusedElement(row)!);
}
