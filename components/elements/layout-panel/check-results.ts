// Checks what a panel's methods return.
import type { Size } from '../../dom/measure.js';
import { describeValue } from '../../util/report.js';

/**
 * The position of a child, from the panel's top and start edges. Without a width or height, the child keeps its own.
 */
export interface ChildBox extends Partial<Size> {
  readonly x: number;
  readonly y: number;
}

const nameOf = ({ localName, id }: Element): string => `<${localName}${id && ` id="${id}"`}>`;

function check(result: unknown, needed: string[], optional: string[], messageFor: (problem: string) => string): void {
  if (typeof result !== 'object' || !result)
    throw new TypeError(messageFor(`${describeValue(result)}, not { ${needed.join(', ')} }`));
  for (const name of [...needed, ...optional]) {
    const value = (result as Record<string, unknown>)[name];
    if (!Number.isFinite(value) && (value !== undefined || needed.includes(name)))
      throw new RangeError(messageFor(`${name} = ${describeValue(value)}, not a finite number`));
  }
}

export function checkedSize(panel: Element, size: Size, available: Size): Size {
  check(
    size,
    ['width', 'height'],
    [],
    (problem) =>
      `${nameOf(panel)} measureChildren gave ${problem}, with ${available.width} × ${available.height} available.`,
  );
  return { width: Math.max(0, size.width), height: Math.max(0, size.height) };
}

export function checkedBoxes(
  panel: Element,
  children: readonly Element[],
  boxes: readonly ChildBox[],
): readonly ChildBox[] {
  if (!Array.isArray(boxes) || boxes.length !== children.length)
    throw new TypeError(
      `${nameOf(panel)} arrangeChildren gave ${describeValue(boxes)}, not an array of ${children.length}: one box for each of layoutChildren.`,
    );
  children.forEach((child, at) =>
    check(
      boxes[at],
      ['x', 'y'],
      ['width', 'height'],
      (problem) => `${nameOf(panel)} arrangeChildren gave child ${at}, ${nameOf(child)}, ${problem}.`,
    ),
  );
  return boxes;
}
