import type { Row } from '../../collection/index.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import type { CheckState } from './model/checks.js';
import type { treeMessages } from './messages.js';

export type Control = 'toggle' | 'checkbox';

/** The controls are only for the pointer and for sighted users. The row itself handles keys and has the ARIA states. */
function showControl(frame: HTMLElement, name: Control, state: string | undefined): void {
  const present = frame.querySelector(`:scope > [part~=${name}]`);
  if (state === undefined) return present?.remove();
  const control = present ?? frame.appendChild(frame.ownerDocument.createElement('span'));
  writeAttribute(control, 'part', `${name} ${state}`.trim());
}

/** Indents a row, and puts its toggle and checkbox in the indent. A state of `undefined` leaves that control out. */
export function decorateRow(
  { frame }: Row,
  depth: number,
  isOpen: boolean | undefined,
  check: CheckState | undefined,
): void {
  frame.style.setProperty('--_depth', String(depth - 1));
  showControl(frame, 'toggle', isOpen === undefined ? undefined : isOpen ? 'open' : '');
  showControl(frame, 'checkbox', check === undefined ? undefined : check === true ? 'checked' : check || '');
}

/**
 * Returns the message that describes a row's checkbox. Orca 43 ignores `aria-checked` on a tree item, but speaks its
 * description and each change to that. Other systems get no description, so that their readers do not say the state
 * twice.
 */
export function checkMessageOf(check: CheckState | undefined): keyof typeof treeMessages | undefined {
  if (check === undefined || !navigator.userAgent.includes('X11')) return undefined;
  return check === 'mixed' ? 'partlyChecked' : check ? 'checked' : 'notChecked';
}

/** The control that was clicked, with its row. */
export function controlAt(target: Element, rows: readonly Row[]): { control: Control; row: Row } | undefined {
  const row = rows.find(({ frame }) => frame === target.parentNode);
  const control = (['toggle', 'checkbox'] as const).find((name) => target.matches(`[part~=${name}]`));
  return row && control && { control, row };
}

/** Only a colour fades, so the animation also suits users who prefer reduced motion. */
export function flash(row: HTMLElement): void {
  const marked = { backgroundColor: 'var(--_mark)' };
  row.animate?.(
    [
      { ...marked, offset: 0 },
      { ...marked, offset: 0.4 },
    ],
    1400,
  );
}
