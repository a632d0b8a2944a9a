import type { RowTemplate } from '../templates/row-template.js';
import { pathReader, toText } from '../../util/path.js';
import { isPending } from '../../data/pending.js';

/** Returns `undefined` for an item that has no text to search. */
export type TextReader = (item: unknown) => string | undefined;

/**
 * Reads the text that type-ahead and filters search: the `display-path`, a primitive item itself, or the text that the
 * item's template binds.
 */
export function textReader(displayPath: string | null, templates: readonly RowTemplate[]): TextReader {
  const read = pathReader(displayPath ?? '');
  const readAny: TextReader = (item) => {
    try {
      if (isPending(item)) return '';
      if (displayPath !== null || typeof item !== 'object' || item === null) return toText(read(item));
      return templates.find((template) => template.matches(item))?.textOf(item);
    } catch {
      // The error is reported when the item's row is rendered.
      return '';
    }
  };
  if (!displayPath || !/^\w+$/.test(displayPath)) return readAny;
  // This is the usual case, and it runs for every item of a search. A property access that only ever sees one name is
  // much faster than the general reader.
  return (item) => {
    try {
      const text = (item as Record<string, unknown>)[displayPath];
      return typeof text === 'string' ? text : readAny(item);
    } catch {
      return '';
    }
  };
}
