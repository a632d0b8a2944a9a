import { type pathReader, toText } from '../../util/path.js';

export type Evaluate = (item: unknown, index: number) => unknown;

const BINDING = /\{\{(.*?)\}\}/s;
/** A path is names joined by dots, with no spaces, brackets or operators. */
const PATH = /^[^\s()[\]{}+*/=<>!&|?'"`,;]+$/;
/** A format follows the path after one bar. */
const FORMATTED = /^([^|]*)\|([^|].*)$/s;

export interface Syntax {
  /** Returns the reader of a path. */
  read: typeof pathReader;
  format(spec: string, value: Evaluate): Evaluate;
  onBadPath(binding: string): void;
}

export function hasBinding(text: string): boolean {
  return BINDING.test(text);
}

/**
 * Compiles text with bindings. If the text is exactly one binding, the result is the value itself, and otherwise a
 * string.
 */
export function interpolate(text: string, { read, format, onBadPath }: Syntax): Evaluate {
  const parts = text.split(BINDING).flatMap((part, at): Evaluate[] => {
    if (at % 2 === 0) return part ? [() => part] : [];
    const [, source = part, spec] = FORMATTED.exec(part.trim()) ?? [];
    const path = source.trim();
    const value: Evaluate = path === '$index' ? (_, index) => index : read(path);
    if (PATH.test(path)) return [spec ? format(spec.trim(), value) : value];
    onBadPath(part.trim());
    return [() => undefined];
  });
  return parts.length === 1 ? parts[0]! : (item, index) => parts.map((part) => toText(part(item, index))).join('');
}
