// Checks what a panel's methods return.
import type { Size } from '../../dom/measure.js';
import { describeValue } from '../../util/report.js';

/** Where a child goes, from the panel's top and starting side. A size left out is the child's own. */
export interface ChildBox extends Partial<Size> {
  readonly x: number;
  readonly y: number;
}

const nameOf = ({ localName, id }: Element): string => `<${localName}${id && ` id="${id}"`}>`;

function check(result: unknown, needed: string[], optional: string[], blame: (fault: string) => string): void {
  if (typeof result !== 'object' || !result)
    throw new TypeError(blame(`${describeValue(result)}, not { ${needed.join(', ')} }`));
  for (const name of [...needed, ...optional]) {
    const value = (result as Record<string, unknown>)[name];
    if (!Number.isFinite(value) && (value !== undefined || needed.includes(name)))
      throw new RangeError(blame(`${name} = ${describeValue(value)}, not a finite number`));
  }
}

export function checkedSize(panel: Element, size: Size, available: Size): Size {
  check(
    size,
    ['width', 'height'],
    [],
    (fault) =>
      `${nameOf(panel)} measureChildren gave ${fault}, with ${available.width} × ${available.height} available.`,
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
      (fault) => `${nameOf(panel)} arrangeChildren gave child ${at}, ${nameOf(child)}, ${fault}.`,
    ),
  );
  return boxes;
}
