// Opens and closes an adorner when the user clicks, hovers or focuses its target.
import { encloses, focusedElement, isElement } from '../../dom/tree.js';
import { watchLastInput } from './last-input.js';
import type { Presence } from './presence.js';

export type Trigger = 'manual' | 'click' | 'hover' | 'focus';

export interface Triggered {
  readonly open: boolean;
  readonly delay: number;
  readonly modal: boolean;
  show(): unknown;
  hide(): unknown;
}

/** Milliseconds for the pointer to cross the gap between the target and the adorner. */
const CROSSING_TIME = 150;

/** Adds the listeners for a trigger. They are removed when the signal aborts. */
export function bindTrigger(
  trigger: Trigger,
  adorner: Triggered,
  target: Element,
  presence: Pick<Presence, 'surface' | 'isReturningFocus'>,
  signal: AbortSignal,
): void {
  const { surface } = presence;
  const on = <K extends keyof HTMLElementEventMap>(
    element: Element,
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => (element as HTMLElement).addEventListener(type, listener, { signal });

  if (trigger === 'click') {
    // The adorner may be a child of its target, and a click in it must not toggle it.
    on(
      target,
      'click',
      (event) => event.composedPath().includes(surface) || (adorner.open ? adorner.hide() : adorner.show()),
    );
  }
  if (trigger !== 'hover' && trigger !== 'focus') return;

  const isInside = (node: unknown): boolean => isElement(node) && (encloses(target, node) || encloses(surface, node));
  const isAfterPress = watchLastInput(target.ownerDocument, signal);
  let timer: number | undefined;
  let isHeldByFocus = false;
  const later = (action: () => unknown, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  const show = (): unknown => target.matches(':disabled') || adorner.show();
  // A modal adorner takes the focus and the pointer from its target. If that closed it, it would open and close for
  // ever.
  const hide = (): unknown => adorner.modal || adorner.hide();
  signal.addEventListener('abort', () => clearTimeout(timer));

  // A tooltip closes when a click on its target opens a popover.
  on(target, 'click', () => trigger === 'hover' && setTimeout(() => target.ariaExpanded === 'true' && adorner.hide()));
  on(target, 'focusin', (event) => {
    // Focus that comes back from the adorner, as it does on Escape, must not open it again.
    if (isInside(event.relatedTarget) || presence.isReturningFocus) return;
    const focused = event.composedPath()[0] as Element;
    isHeldByFocus = trigger === 'focus' || focused.matches(isAfterPress() ? ':read-write' : ':focus-visible');
    if (isHeldByFocus) show();
  });
  const isHovered = (): boolean => target.matches(':hover') || surface.matches(':hover');
  const onPointerGone = (): void => later(() => isHeldByFocus || hide(), CROSSING_TIME);
  const onFocusGone = (): void => {
    isHeldByFocus = false;
    if (trigger === 'focus' || !isHovered()) hide();
  };
  // An element that is moved in the DOM gets no event when it loses the pointer or the focus. So the next such event
  // anywhere in the document is checked too.
  const checkNext = (element: Element, type: 'focusin' | 'pointerover', check: () => unknown): void =>
    on(element, type, () => target.ownerDocument.addEventListener(type, check, { signal, capture: true, once: true }));
  for (const element of [target, surface]) {
    on(element, 'focusout', ({ relatedTarget }) => isInside(relatedTarget) || onFocusGone());
    checkNext(element, 'focusin', () => isHeldByFocus && !isInside(focusedElement(target)) && onFocusGone());
    if (trigger !== 'hover') continue;
    on(element, 'pointerenter', ({ pointerType }) => {
      clearTimeout(timer);
      if (pointerType !== 'touch' && element === target) later(show, adorner.delay);
    });
    on(element, 'pointerleave', onPointerGone);
    checkNext(element, 'pointerover', () => isHovered() || onPointerGone());
  }
}
