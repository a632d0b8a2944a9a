// Opens a menu in answer to what the user does with its button, or in its context.
import { hasCommandKey, isTaken } from '../../input/keys.js';
import { awaitLongPress } from '../../input/long-press.js';
import { ancestorsOf, isElement, isRightToLeft } from '../../dom/tree.js';
import { isUsable } from './menu-items.js';
import type { Spot } from './model/pointer-direction.js';

/** Which item gets the focus. With `menu` the menu itself does, and with `none` the focus stays where it is. */
export type Entry = 'first' | 'last' | 'menu' | 'none';

/** In a column the up and down arrows are taken, so a menu opens to the side. */
export function opensSideways(button: Element): boolean {
  const bar = ancestorsOf(button).find((each) => each.matches('[role=toolbar], [role=menu]'));
  return bar?.role === 'menu' || bar?.ariaOrientation === 'vertical';
}

/** A menu may be a child of its own target. */
const isInMenu = (event: Event, surface: Element): boolean => event.composedPath().includes(surface);

export function bindButton(
  button: HTMLElement,
  surface: Element,
  menu: { open(entry: Entry): void; toggle(entry: Entry): void },
  signal: AbortSignal,
): void {
  const onClick = (event: MouseEvent): void => {
    if (isInMenu(event, surface) || !isUsable(button)) return;
    // It may be a link, or the button of a form.
    event.preventDefault();
    menu.toggle(event.detail === 0 ? 'first' : 'menu');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isTaken(event) || hasCommandKey(event) || isInMenu(event, surface) || !isUsable(button)) return;
    const inwards = isRightToLeft(button) ? 'ArrowLeft' : 'ArrowRight';
    const keys = opensSideways(button) ? [inwards] : ['ArrowDown', 'ArrowUp'];
    if (!keys.includes(event.key)) return;
    event.preventDefault();
    menu.open(event.key === 'ArrowUp' ? 'last' : 'first');
  };
  // Safari gives a clicked button no focus, but moves it to whatever around it takes some.
  const onPress = (event: MouseEvent): void => {
    if (isInMenu(event, surface)) return;
    event.preventDefault();
    button.focus({ preventScroll: true });
  };
  button.addEventListener('mousedown', onPress, { signal });
  button.addEventListener('click', onClick, { signal });
  button.addEventListener('keydown', onKeyDown, { signal });
}

/** The spot is `undefined` where a key has asked for the menu. */
type OpenInContext = (invoker: Element, spot: Spot | undefined) => void;

/** Of nested contexts, the innermost takes a press. */
const takenPresses = new WeakSet<Event>();

export function bindContext(area: HTMLElement, surface: Element, open: OpenInContext, signal: AbortSignal): void {
  const take = (event: Event, spot: Spot | undefined): void => {
    event.preventDefault();
    open(event.target as Element, spot);
  };
  const onMenu = (event: MouseEvent): void => {
    if (!event.defaultPrevented) take(event, { x: event.clientX, y: event.clientY });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (isMenuKey && !isTaken(event) && !isInMenu(event, surface)) take(event, undefined);
  };
  const onPress = (event: PointerEvent): void => {
    const { target, clientX: x, clientY: y } = event;
    if (event.pointerType === 'mouse' || !event.isPrimary || isInMenu(event, surface) || takenPresses.has(event))
      return;
    takenPresses.add(event);
    // iOS sends no `contextmenu`.
    if (isElement(target)) awaitLongPress(event, () => open(target, { x, y }), signal);
  };
  area.addEventListener('contextmenu', onMenu, { signal });
  area.addEventListener('keydown', onKeyDown, { signal });
  area.addEventListener('pointerdown', onPress, { signal });
}
