// Registers the element that a window's menu is made of.
import '../../nav-menu/index.js';
import type { NavMenu } from '../../nav-menu/index.js';
import type { Point } from '../../../dom/local-space.js';

/** Opens the menu at a point, or else as its button does. */
export function openMenu(menu: NavMenu, at: Point | HTMLElement): void {
  if ('click' in at) void menu.updateComplete.then(() => at.click());
  else menu.showAt(at.x, at.y);
}
