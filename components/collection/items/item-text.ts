import type { RowTemplate } from '../templates/row-template.js';
import { pathReader, toText } from '../../util/path.js';
import { isPending } from '../../data/pending.js';

/** Gives `undefined` for an item that has no text to search. */
export type TextReader = (item: unknown) => string | undefined;

/** What type-ahead and a filter search: the `display-path`, a plain value itself, or the text that its template binds. */
export function textReader(displayPath: string | null, templates: readonly RowTemplate[]): TextReader {
  const read = pathReader(displayPath ?? '');
  const readAny: TextReader = (item) => {
    try {
      if (isPending(item)) return '';
      if (displayPath !== null || typeof item !== 'object' || item === null) return toText(read(item));
      return templates.find((template) => template.matches(item))?.textOf(item);
    } catch {
      // It is reported if its row is ever shown.
      return '';
    }
  };
  if (!displayPath || !/^\w+$/.test(displayPath)) return readAny;
  // The usual case, read for every item of a search. A place in the code that sees one name alone is much faster.
  return (item) => {
    try {
      const text = (item as Record<string, unknown>)[displayPath];
      return typeof text === 'string' ? text : readAny(item);
    } catch {
      return '';
    }
  };
}
