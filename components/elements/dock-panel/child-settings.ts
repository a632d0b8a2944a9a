// Reads what the page says about a child's place.
import { childSetting } from '../../element/child-setting.js';
import { type Dock, type WindowFlags, isWindow } from '../dock-window/protocol.js';
import { keyword, length, numberWhere } from '../../element/value-types.js';
import { kebabCase } from '../../util/kebab-case.js';

export const DOCK_SETTINGS = ['dock', 'size', 'resize', 'x', 'y', 'key', 'group']
  .map((name) => `data-${name}`)
  .concat('id');
export const dockType = keyword<Dock>('fill', 'left', 'right', 'top', 'bottom');
export const coordinate = numberWhere('pixels, from -1000000 to 1000000', (n) => Math.abs(n) <= 1e6, { px: 1 });
export const dockOf = childSetting('data-dock', dockType);
export const sizeOf = childSetting('data-size', length);
export const xOf = childSetting('data-x', coordinate);
export const yOf = childSetting('data-y', coordinate);

export const groupNameOf = (child: Element): string | undefined =>
  (isWindow(child) && child.getAttribute('data-group')) || undefined;

/** A window that has not been upgraded has only its attributes. */
export function flagsOf(child: Element): WindowFlags {
  const read = (name: keyof WindowFlags): boolean =>
    isWindow(child) && (child[name] ?? child.hasAttribute(kebabCase(name)));
  return {
    floating: read('floating'),
    closed: read('closed'),
    autoHide: read('autoHide'),
    maximized: read('maximized'),
  };
}
