import { arrowStep } from '../../collection/index.js';
import { hasCommandKey } from '../../input/keys.js';
import type { Flow } from '../../a11y/roving-focus.js';
import type { FlatTree } from './model/flat-tree.js';

export interface TreeActions {
  moveTo(index: number): void;
  setOpen(indexes: number[], isOpen: boolean): void;
  /** This is `undefined` if the tree has no checkboxes. */
  toggleCheck?: ((index: number) => void) | undefined;
}

function closedSiblings(tree: FlatTree, index: number): number[] {
  const parent = tree.parentOf(index);
  const closed: number[] = [];
  for (let each = parent + 1; each < tree.length && tree.depthOf(each) >= tree.depthOf(index); each++)
    if (tree.parentOf(each) === parent && tree.isOpen(each) === false) closed.push(each);
  return closed;
}

/** Handles the keys that the ARIA tree pattern adds to those of a list. Returns whether it handled this key. */
export function handleTreeKey(
  event: KeyboardEvent,
  tree: FlatTree,
  index: number,
  flow: Flow,
  actions: TreeActions,
): boolean {
  const step = arrowStep(event.key, flow);
  const isOpen = tree.isOpen(index);
  if (step > 0) {
    if (isOpen) actions.moveTo(index + 1);
    else if (isOpen === false) actions.setOpen([index], true);
  } else if (step < 0) {
    if (isOpen) actions.setOpen([index], false);
    else if (tree.parentOf(index) >= 0) actions.moveTo(tree.parentOf(index));
  } else if (hasCommandKey(event)) return false;
  else if (event.key === '*') actions.setOpen(closedSiblings(tree, index), true);
  else if (event.key === ' ' && !event.shiftKey && actions.toggleCheck) actions.toggleCheck(index);
  else return false;
  return true;
}
