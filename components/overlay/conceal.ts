import { encloses, focusedElement } from '../dom/tree.js';

/**
 * Hides or shows a surface that is open. A hidden element loses the focus, so a surface that has it gets the class
 * `away` instead, which only keeps it from being seen and hit.
 */
export function conceal(surface: HTMLElement, isConcealed: boolean): void {
  const keepsFocus = isConcealed && encloses(surface, focusedElement(surface));
  surface.toggleAttribute('hidden', isConcealed && !keepsFocus);
  surface.classList.toggle('away', keepsFocus);
}

export const isAway = (surface: Element): boolean => surface.classList.contains('away');
