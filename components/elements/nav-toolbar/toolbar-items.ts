// Reads the toolbar's children as items.
import { childSetting } from '../../element/child-setting.js';
import type { Slottable } from '../../layout/child-slots.js';
import { type Axis, borderBoxSize, clientScale, isInFlow, margins } from '../../dom/measure.js';
import { anyNumber, keyword } from '../../element/value-types.js';
import type { Item } from './model/choose-overflow.js';
import { readUpright } from '../../dom/upright.js';
import { isElement } from '../../dom/tree.js';

const priorityOf = childSetting('data-priority', anyNumber);
const overflowOf = childSetting('data-overflow', keyword('auto', 'never', 'always'));
const alignOf = childSetting('data-align', keyword('start', 'end'));

export interface ToolbarItem extends Item {
  readonly node: Slottable;
}

function isAtEnd(toolbar: Element, node: Slottable): boolean {
  return isElement(node) && alignOf(toolbar, node) === 'end';
}

export function inDisplayOrder(toolbar: Element, nodes: readonly Slottable[]): Slottable[] {
  return [...nodes.filter((node) => !isAtEnd(toolbar, node)), ...nodes.filter((node) => isAtEnd(toolbar, node))];
}

function textSize(toolbar: Element, text: Text, axis: Axis): number {
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return readUpright([toolbar], () => range.getBoundingClientRect()[axis.size] / clientScale(toolbar, axis));
}

/** Returns `undefined` for a child that takes no space, such as a hidden child or a popover. */
export function readItem(toolbar: Element, node: Slottable, axis: Axis, knownSize?: number): ToolbarItem | undefined {
  if (!isElement(node))
    return { node, size: textSize(toolbar, node, axis), priority: 0, overflow: 'never', isSeparator: false };
  const style = getComputedStyle(node);
  if (!isInFlow(style)) return undefined;
  return {
    node,
    size: knownSize ?? borderBoxSize(node, axis, style) + margins(style, axis),
    priority: priorityOf(toolbar, node) ?? 0,
    overflow: overflowOf(toolbar, node) ?? 'auto',
    isSeparator: node.matches('hr, [role=separator]'),
    isAtEnd: isAtEnd(toolbar, node),
  };
}
