// Reads the sizes and limits of the stack's children, and turns the result of water-filling into CSS declarations.
import { childSetting } from '../../element/child-setting.js';
import { resolveLength } from '../../dom/lengths.js';
import { type Axis, borderBoxSize, isInFlow, margins, paddingAndBorder } from '../../dom/measure.js';
import { toLayoutPixels } from '../../util/numbers.js';
import { anyNumber, keyword } from '../../element/value-types.js';
import type { Claim } from './model/water-fill.js';

const priorityOf = childSetting('data-priority', anyNumber);
const squeezeOf = childSetting('data-squeeze', keyword('auto', 'none'));

/**
 * A child at its minimum may be this much longer, so that a ResizeObserver sees when it starts or stops needing more.
 */
const GROWTH_ALLOWANCE = 1 / 32;

export interface StackChild extends Claim {
  readonly element: Element;
  readonly isRigid: boolean;
  readonly margins: number;
  /** The limits that the page's CSS sets. */
  readonly ownMin: number;
  readonly ownMax: number;
}

export function isRigid(stack: Element, child: Element): boolean {
  return squeezeOf(stack, child) === 'none';
}

/** A maximum of 100% refers to the child's own grid track, so it is no limit. */
function limitOf(style: CSSStyleDeclaration, name: string): string {
  const limit = style.getPropertyValue(name);
  return limit === '100%' && name.startsWith('max') ? 'none' : limit;
}

/**
 * Converts a child's percentage limits to pixels. A grid would resolve them against the child's track, not the stack.
 */
export function percentLimits(child: Element, axis: Axis, room: number): string {
  const style = getComputedStyle(child);
  return [`min-${axis.size}`, `max-${axis.size}`]
    .map((name) => {
      const limit = limitOf(style, name);
      const size = limit.includes('%') && isInFlow(style) ? resolveLength(limit, room) : undefined;
      return size === undefined ? '' : `${name}:${size}px!important;`;
    })
    .join('');
}

/** Call this while the children have their natural size. */
export function readChildren(stack: Element, axis: Axis, floor: number, room: number): StackChild[] {
  return [...stack.children].flatMap((element) => {
    const style = getComputedStyle(element);
    if (!isInFlow(style)) return [];
    const natural = borderBoxSize(element, axis, style);
    const minText = style.getPropertyValue(`min-${axis.size}`);
    const ownMin = resolveLength(minText, room) ?? (minText === 'auto' ? 0 : natural);
    const ownMax = resolveLength(limitOf(style, `max-${axis.size}`), room) ?? Infinity;
    const rigid = isRigid(stack, element);
    return {
      element,
      natural,
      min: rigid ? natural : Math.max(floor, ownMin, paddingAndBorder(style, axis)),
      priority: priorityOf(stack, element) ?? 0,
      isRigid: rigid,
      margins: margins(style, axis),
      ownMin,
      ownMax,
    };
  });
}

/** Whether the grid's own water-filling gives the right result. It ignores minimums, margins and priorities. */
export function canGridFit(children: readonly StackChild[], levels: readonly number[]): boolean {
  return children.every(
    (child, index) =>
      child.priority === children[0]!.priority &&
      child.margins === 0 &&
      child.ownMax === Infinity &&
      child.min <= Math.min(child.natural, levels[index]!),
  );
}

/**
 * Returns limits and not a fixed size, so that the child still follows its content and a ResizeObserver sees changes.
 */
export function limitDeclarations(
  child: StackChild,
  axis: Axis,
  floor: number,
  level: number,
  overflows: boolean,
): string {
  if (child.isRigid) return '';
  if (overflows) level = child.min + GROWTH_ALLOWANCE;
  const min = floor > child.ownMin ? `min-${axis.size}:${floor}px!important;` : '';
  // Round down, so that the sum cannot exceed the available length.
  const max = level < child.ownMax ? `max-${axis.size}:${toLayoutPixels(level, Math.floor)}!important;` : '';
  return min + max;
}
