import type { TableParts } from '../parts.js';

/** Gives the cell under the pointer a tooltip with its text, if that text is cut off. */
export function showCutText({ table, focus }: TableParts): void {
  let titled: HTMLElement | undefined;
  table.host.addEventListener('pointerover', (event) => {
    const { cell, column } = focus.placeOf(event) ?? {};
    const boxes = cell && !column!.isRich ? [cell, ...cell.querySelectorAll('.mullion-label, .mullion-group')] : [];
    const cut = boxes.at(-1);
    titled?.removeAttribute('title');
    titled = cut && cut.scrollWidth > cut.clientWidth && !cell!.hasAttribute('data-editing') ? cell : undefined;
    if (titled) titled.title = titled.textContent;
  });
}
