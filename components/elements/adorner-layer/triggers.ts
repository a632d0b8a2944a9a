// Opens and closes an adorner in answer to what the user does with its target.
import { encloses, focusedElement, isElement } from '../../dom/tree.js';
import type { Presence } from './presence.js';

export type Trigger = 'manual' | 'click' | 'hover' | 'focus';

export interface Triggered {
  readonly open: boolean;
  readonly delay: number;
  readonly modal: boolean;
  show(): unknown;
  hide(): unknown;
}

/** Time for the pointer to cross the gap between the target and the adorner. */
const CROSSING_TIME = 150;

/** Listens until the signal aborts. */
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

  const isOurs = (node: unknown): boolean => isElement(node) && (encloses(target, node) || encloses(surface, node));
  let timer: number | undefined;
  let isHeldByFocus = false;
  const later = (action: () => unknown, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  const show = (): unknown => target.matches(':disabled') || adorner.show();
  // A modal one takes the focus and the pointer from its target by opening, and would open again for ever.
  const hide = (): unknown => adorner.modal || adorner.hide();
  signal.addEventListener('abort', () => clearTimeout(timer));

  // A tooltip makes way for a popover that the same target has opened.
  on(target, 'click', () => trigger === 'hover' && setTimeout(() => target.ariaExpanded === 'true' && adorner.hide()));
  on(target, 'focusin', (event) => {
    // Focus that comes back from the adorner, as it does on Escape, must not open it again.
    if (isOurs(event.relatedTarget) || presence.isReturningFocus) return;
    isHeldByFocus = trigger === 'focus' || (event.composedPath()[0] as Element).matches(':focus-visible');
    if (isHeldByFocus) show();
  });
  const isHovered = (): boolean => target.matches(':hover') || surface.matches(':hover');
  const onPointerGone = (): void => later(() => isHeldByFocus || hide(), CROSSING_TIME);
  const onFocusGone = (): void => {
    isHeldByFocus = false;
    if (trigger === 'focus' || !isHovered()) hide();
  };
  // An element that is moved is not told of the pointer or the focus that it loses, so see where they turn up next.
  const checkNext = (element: Element, type: 'focusin' | 'pointerover', check: () => unknown): void =>
    on(element, type, () => target.ownerDocument.addEventListener(type, check, { signal, capture: true, once: true }));
  for (const element of [target, surface]) {
    on(element, 'focusout', ({ relatedTarget }) => isOurs(relatedTarget) || onFocusGone());
    checkNext(element, 'focusin', () => isHeldByFocus && !isOurs(focusedElement(target)) && onFocusGone());
    if (trigger !== 'hover') continue;
    on(element, 'pointerenter', ({ pointerType }) => {
      clearTimeout(timer);
      if (pointerType !== 'touch' && element === target) later(show, adorner.delay);
    });
    on(element, 'pointerleave', onPointerGone);
    checkNext(element, 'pointerover', () => isHovered() || onPointerGone());
  }
}
