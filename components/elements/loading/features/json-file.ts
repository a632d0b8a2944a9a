import { describeValue } from '../../../util/report.js';

/** Reads a JSON array from the response to a request for `url`. The error's message says what went wrong. */
export async function readJsonArray(request: Promise<Response>, url: string, base: string): Promise<unknown[]> {
  const fail = (problem: string, cause?: unknown): never => {
    throw new Error(`${describeValue(url)} ${problem}`, { cause });
  };
  let response: Response;
  let bytes: Uint8Array;
  try {
    response = await request;
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const hint = base.startsWith('file:') ? ' A page opened from disk cannot fetch files.' : '';
    return fail(`could not be fetched: ${(error as Error).message.replace(/\.$/, '')}.${hint}`, error);
  }
  if (!response.ok) fail(`answered with status ${response.status}.`);

  let text = '';
  let data: unknown;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (error) {
    fail('is not UTF-8 text.', error);
  }
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!text.trim()) fail('is empty.', error);
    fail(/^\s*</.test(text) ? 'is HTML or XML, not JSON.' : `is not valid JSON: ${(error as Error).message}`, error);
  }
  return Array.isArray(data) ? data : fail(`is not a JSON array: ${describeValue(data)}`);
}

/** Windows tools may write UTF-16 with a byte-order mark. The decoder removes the mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
