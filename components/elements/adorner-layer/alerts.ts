// Lists the open alert boxes. The list is not part of the feature that stacks them, so their order is kept while it loads.
import type { ReactiveElement } from 'lit';
import { Feature } from '../../element/feature.js';
import type * as AlertStack from './features/alert-stack.js';

const stacking = new Feature('stacking alerts', () => import('./features/alert-stack.js'));

/** The surfaces of the open alert boxes, in the order in which they were opened. */
const surfaces = new Set<HTMLElement>();
let stack: typeof AlertStack | undefined;

/** Whether this alert box is hidden only because the code that stacks it has not arrived yet. */
export const waitsForStacking = (surface: HTMLElement): boolean => !stack && surface.classList.contains('waiting');

/** Call it again when the surface changes size. A surface has the class `waiting` for as long as it cannot be shown. */
export function addAlert(host: ReactiveElement, surface: HTMLElement): Promise<void> | undefined {
  surfaces.add(surface);
  stack = stacking.request(host);
  if (stack) return stack.arrange(surfaces);
  // The first alert box needs no stacking. The others would cover it, so they wait unless the code has failed to load.
  const [first] = surfaces;
  surface.classList.toggle('waiting', surface !== first && !stacking.hasFailed);
  return undefined;
}

export function removeAlert(surface: HTMLElement): void {
  if (!surfaces.delete(surface)) return;
  surface.classList.remove('waiting');
  surface.style.removeProperty('--_shift');
  void stack?.arrange(surfaces);
}
