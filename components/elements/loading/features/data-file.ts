// Downloads the file that `src` names, and reads its records.
import { readFile } from '../../../data/files/read-file.js';
import { Reading, type Work } from '../../../data/files/reading.js';
import { describeValue, warn } from '../../../util/report.js';

/** The share of the progress bar that the download takes. */
const DOWNLOAD_SHARE = 0.4;

/** The page's language says nothing about who saved the file, so only the element's own `lang` counts. */
function localeOf({ lang }: HTMLElement): string | undefined {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function* join(chunks: readonly Uint8Array[], size: number): Work<Uint8Array> {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
    yield at / size;
  }
  return bytes;
}

async function download(request: Promise<Response>, reading: Reading, base: string): Promise<Uint8Array> {
  const fail = (error: Error): never => {
    const hint = base.startsWith('file:') ? ' A page opened from disk cannot fetch files.' : '';
    throw reading.error(`could not be fetched: ${error.message.replace(/\.$/, '')}.${hint}`, error);
  };
  const response = await request.catch(fail);
  // The stand-ins for `fetch` in an application's unit tests often have no stream and no headers.
  const reader = response.body?.getReader?.();
  try {
    if (!response.ok) throw reading.error(`answered with status ${response.status}.`);
    if (!reader) return new Uint8Array(await response.arrayBuffer().catch(fail));
    const statedSize = Number(response.headers.get('content-length'));
    reading.checkSize(statedSize);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (;;) {
      const { value: chunk } = await reader.read().catch(fail);
      if (!chunk) return await reading.run(join(chunks, size), DOWNLOAD_SHARE, DOWNLOAD_SHARE);
      chunks.push(chunk);
      reading.checkSize((size += chunk.length));
      // A compressed response states its compressed size, which says little about how much is left.
      const isKnown = statedSize > 0 && size <= statedSize && !response.headers.has('content-encoding');
      await reading.pause(isKnown ? (DOWNLOAD_SHARE * size) / statedSize : undefined);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}

/** Reads the records from the response to a request for `url`. The error's message says what went wrong. */
export async function readResponse(
  request: Promise<Response>,
  url: string,
  host: HTMLElement,
  signal: AbortSignal,
  bar: HTMLProgressElement,
): Promise<unknown[]> {
  const reading = new Reading({
    subject: describeValue(url),
    locale: localeOf(host),
    localeSetting: "the element's own lang attribute",
    signal,
    // Whole percents spare screen readers, which may announce each change.
    onProgress: (fraction) => (bar.value = Math.floor(fraction * 100) / 100),
    onWarning: (message) => warn(host, `src ${message}`),
  });
  return readFile(await download(request, reading, host.baseURI), reading, DOWNLOAD_SHARE);
}
