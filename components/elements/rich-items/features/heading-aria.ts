// The roles and states of a list whose groups fold.
import type { AriaState, Attributes, ItemList, Roles, Row } from '../../../collection/index.js';
import type { FoldingState } from './folding-state.js';
import type { Group } from './row-groups.js';

/** A listbox can contain nothing that expands, so a list that can be selected is a tree of two levels. */
const TREE: Roles = { stack: 'tree', row: 'treeitem', needsName: true };

export function foldingRoles(roles: Roles): Roles {
  if (roles.cell) return { ...roles, stack: 'rowgroup', group: undefined };
  return roles.stack === 'listbox' ? TREE : roles;
}

/** In a table a heading is a button, which has to be in a cell of a row. */
function cellOf({ headingFrame }: Group): Element {
  const child = headingFrame.firstElementChild!;
  if (child.localName !== 'slot') return child;
  const cell = headingFrame.appendChild(headingFrame.ownerDocument.createElement('div'));
  cell.append(child);
  return cell;
}

function headerRowsOf(host: Element): number {
  return Math.min(1, host.shadowRoot!.querySelector<HTMLSlotElement>('slot[name=header]')!.assignedElements().length);
}

/** Writes all but the headings' `tabindex`, and returns the state from which the rows get their attributes. */
export function describeGroups({ host, folds, groups, tools }: FoldingState, state: AriaState): AriaState {
  const { roles, items, extra } = state;
  const { writeAttributes } = tools;
  const isTree = roles === TREE;
  const firstRowIndex = roles.cell ? 1 + headerRowsOf(host) : 0;
  const runCount = folds.count && folds.starts.length;
  for (const group of groups) {
    const run = folds.runOf(group.mark.index);
    group.box.classList.toggle('foldable', true);
    group.box.classList.toggle('folded', folds.isFolded(run));
    writeAttributes(group.heading, {
      role: isTree ? 'treeitem' : 'button',
      'aria-expanded': !folds.isFolded(run),
      'aria-level': isTree ? 1 : null,
      'aria-posinset': isTree ? run + 1 : null,
      'aria-setsize': isTree ? runCount : null,
    });
    if (!roles.cell) continue;
    writeAttributes(group.headingFrame, { role: 'row', 'aria-rowindex': firstRowIndex + folds.linesBefore(run) });
    writeAttributes(cellOf(group), { role: roles.cell });
  }

  function positionOf({ index }: Row): Attributes {
    const run = folds.runOf(index);
    const position = index - folds.starts[run]! + 1;
    if (roles.cell) return { 'aria-rowindex': firstRowIndex + folds.linesBefore(run) + position };
    return isTree ? { 'aria-level': 2, 'aria-posinset': position, 'aria-setsize': folds.sizeOf(run) } : {};
  }

  return {
    ...state,
    // The headings are among a table's rows, and the folded items are not.
    items: roles.cell ? ({ store: items.store, count: runCount + folds.shownCount } as ItemList) : items,
    extra: (row) => ({ ...extra(row), ...positionOf(row) }),
  };
}
