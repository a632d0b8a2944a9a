// The focus is on a cell, but it is the row that is selected or open. Orca speaks the states of the focused element alone.
import type { TableContext } from '../context.js';
import { announce, focusedElement } from '../shared.js';

const STATES = { attributeFilter: ['aria-selected', 'aria-expanded'], attributeOldValue: true };

/** Tells a screen reader the states of the row that has the focus. */
export function speakRowStates({ host, messages }: TableContext): void {
  let described: Element | undefined;
  /** A move of the focus may select its row, and to announce that would cut the cell's own text short. */
  let hasJustArrived = false;

  const observer = new MutationObserver((records) => {
    const { target, attributeName: name, oldValue } = records[0]!;
    const value = (target as Element).getAttribute(name!);
    if (value === oldValue || !value || !oldValue) return;
    if (name === 'aria-selected') undescribe();
    const [on, off] =
      name === 'aria-selected' ? (['isSelected', 'isUnselected'] as const) : (['isExpanded', 'isCollapsed'] as const);
    if (!hasJustArrived) announce(host, messages.get(value === 'true' ? on : off));
  });

  function undescribe(): void {
    described?.removeAttribute('aria-description');
    described = undefined;
  }

  function onLeft(): void {
    observer.disconnect();
    undescribe();
  }

  function onArrived(): void {
    const cell = focusedElement(host);
    const row = cell?.parentElement;
    onLeft();
    if (row?.parentNode !== host || !row.hasAttribute('data-index')) return;
    hasJustArrived = true;
    observer.observe(row, STATES);
    if (row.getAttribute('aria-selected') !== 'true') return;
    (described = cell!).setAttribute('aria-description', messages.get('isSelected'));
  }

  host.addEventListener('focusin', onArrived);
  host.addEventListener('focusout', onLeft);
  host.addEventListener('keydown', () => (hasJustArrived = false), true);
  onArrived();
}
