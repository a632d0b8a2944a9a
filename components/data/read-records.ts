import { describeValue } from '../util/report.js';
import { readFile } from './files/read-file.js';
import { Reading } from './files/reading.js';

export interface ReadRecordsOptions {
  /** The language in which the file was written. It settles dates such as 03/04/2024, and numbers such as 1.234. */
  locale?: string | undefined;
  /** Stops the reading. The promise is then rejected with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets the share of the work that is done, from 0 to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
  /** Gets each doubt about the file, in place of `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

/** The records of a CSV or TSV file also have `columns`: the names of their fields, in the order of the file. */
export type Records<Item> = Item[] & { readonly columns?: readonly string[] };

function checkLocale(locale: unknown): void {
  try {
    if (locale !== undefined) new Intl.Locale(locale as string);
  } catch {
    throw new RangeError(`locale must be a language tag, such as "de-CH", not ${describeValue(locale)}.`);
  }
}

/**
 * Reads the records of a CSV, TSV, JSON or JSON Lines file, as `src` does. If the file cannot be read, the promise is
 * rejected with an error that names the cause and the line.
 */
export async function readRecords<Item = Record<string, unknown>>(
  blobOrText: Blob | string,
  options?: ReadRecordsOptions,
): Promise<Records<Item>> {
  const isText = typeof blobOrText === 'string';
  // `instanceof` would miss a blob from another frame.
  if (!isText && (typeof blobOrText?.arrayBuffer !== 'function' || typeof blobOrText.size !== 'number'))
    throw new TypeError(`blobOrText must be a Blob, a File or a string, not ${describeValue(blobOrText)}.`);
  if (options != null && typeof options !== 'object')
    throw new TypeError(`options must be an object, not ${describeValue(options)}.`);
  const { signal, onProgress, onWarning } = options ?? {};
  // An element's `lang` is empty text if it has none.
  const locale = options?.locale || undefined;
  checkLocale(locale);
  for (const [option, value] of Object.entries({ onProgress, onWarning }))
    if (value != null && typeof value !== 'function')
      throw new TypeError(`${option} must be a function, not ${describeValue(value)}.`);
  if (signal != null && typeof signal.aborted !== 'boolean')
    throw new TypeError(`signal must be an AbortSignal, not ${describeValue(signal)}.`);

  const name = isText ? undefined : (blobOrText as Partial<File>).name;
  const reading = new Reading({
    subject: name ? describeValue(name) : isText ? 'The text' : 'The file',
    locale,
    localeSetting: 'the option locale',
    signal,
    onProgress,
    onWarning: onWarning ?? ((message) => console.warn(`readRecords: ${message}`)),
  });
  reading.checkSize(isText ? blobOrText.length : blobOrText.size);
  reading.report(0);
  return (await readFile(isText ? blobOrText : new Uint8Array(await blobOrText.arrayBuffer()), reading)) as Item[];
}
