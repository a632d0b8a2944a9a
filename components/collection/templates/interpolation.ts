import { pathReader, toText } from '../../util/path.js';

export type Evaluate = (item: unknown, index: number) => unknown;

const BINDING = /\{\{(.*?)\}\}/s;
/** A path is names joined by dots, with no spaces, brackets or operators. */
const PATH = /^[^\s()[\]{}+*/=<>!&|?'"`,;]+$/;

export function hasBinding(text: string): boolean {
  return BINDING.test(text);
}

/**
 * Compiles text with bindings. If the text is exactly one binding, the result is the value itself, and otherwise a
 * string.
 */
export function interpolate(text: string, onBadPath: (path: string) => void, read = pathReader): Evaluate {
  const parts = text.split(BINDING).flatMap((part, at): Evaluate[] => {
    if (at % 2 === 0) return part ? [() => part] : [];
    const path = part.trim();
    if (path === '$index') return [(_, index) => index];
    if (PATH.test(path)) return [read(path)];
    onBadPath(path);
    return [() => undefined];
  });
  return parts.length === 1 ? parts[0]! : (item, index) => parts.map((part) => toText(part(item, index))).join('');
}
