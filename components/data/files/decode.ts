// Finds the encoding of a file, from all of its bytes.
import { looksBinary, unreadableKind } from './binary.js';
import { PIECE_SIZE, lineAfter } from './pieces.js';
import { type Reading, type Work, part } from './reading.js';

export interface Decoded {
  readonly pieces: string[];
  /** The first line that is not valid Unicode. If there is one, the text has been read as Windows-1252. */
  readonly badLine?: number;
}

const SAMPLE_SIZE = 4096;
/** Bytes that Windows-1252 does not have, and ƒ, which is rare there but starts each katakana of Shift JIS. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9dƒ]/;
/** How UTF-8's accented letters and punctuation begin, when they are read as Windows-1252. */
const SURELY_UTF8 = /^(Ã|Â|â€)/;
/** These letters before a closing quote, as in „groß“, are valid UTF-8 only by chance. */
const UTF8_BY_CHANCE = /^[ßÉ]/;

/** The encoding that a byte-order mark names, or that the zero bytes of ASCII characters in UTF-16 show. */
function evidentEncoding(sample: Uint8Array): string | undefined {
  const [first, second, third] = sample;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  const isAscii = (low: number, high: number): boolean => high === 0 && low >= 9 && low < 127;
  let [little, big] = [0, 0];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (isAscii(sample[at]!, sample[at + 1]!)) little++;
    if (isAscii(sample[at + 1]!, sample[at]!)) big++;
  }
  if (Math.max(little, big) < Math.max(2, sample.length / 20, 3 * Math.min(little, big))) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function* decodeUnicode(bytes: Uint8Array, encoding: string): Work<Decoded> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
    const end = at + PIECE_SIZE;
    try {
      pieces.push(decoder.decode(bytes.subarray(at, end), { stream: end < bytes.length }));
    } catch {
      // A second decoder marks the place. It first gets the bytes of a character that began in the piece before.
      const lenient = new TextDecoder(encoding);
      lenient.decode(bytes.subarray(Math.max(0, at - 4), at), { stream: true });
      const [before] = lenient.decode(bytes.subarray(at, end)).split('\ufffd', 1);
      return { pieces: [], badLine: lineAfter(...pieces, before!) };
    }
    yield at / bytes.length;
  }
  return { pieces };
}

/**
 * Any bytes are valid Windows-1252, so this judges each run of bytes beyond ASCII. Returns `undefined` if they are more
 * like damaged UTF-8, or like another script, where such bytes make up whole words.
 */
function* decodeWestern(bytes: Uint8Array): Work<string[] | undefined> {
  const decoder = new TextDecoder('windows-1252');
  const utf8 = new TextDecoder();
  const pieces: string[] = [];
  let [western, foreign] = [0, 0];
  for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
    // Without `stream`, some versions of Node decode Latin-1 instead, which has no € or curly quotes.
    const piece = decoder.decode(bytes.subarray(at, at + PIECE_SIZE), { stream: true });
    for (const { 0: run, index } of piece.matchAll(/[\x80-\uffff]+/g)) {
      const start = at + index;
      const isUtf8 = run.length > 1 && !utf8.decode(bytes.subarray(start, start + run.length)).includes('\ufffd');
      if (isUtf8 && SURELY_UTF8.test(run)) return undefined;
      if ((isUtf8 && !UTF8_BY_CHANCE.test(run)) || /\S{4}/.test(run) || NOT_WESTERN.test(run)) foreign += run.length;
      else western += run.length;
    }
    pieces.push(piece);
    yield at / bytes.length;
  }
  return western > foreign ? pieces : undefined;
}

export function* decode(bytes: Uint8Array, reading: Reading): Work<Decoded> {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const encoding = evidentEncoding(sample);
  const kind = unreadableKind(sample) ?? (!encoding && looksBinary(sample) ? 'a binary file' : undefined);
  if (kind) throw reading.error(`is ${kind}, which cannot be read. Save the data as CSV or JSON, in UTF-8.`);

  const unicode = yield* part(decodeUnicode(bytes, encoding ?? 'utf-8'), 0, 0.5);
  const { badLine } = unicode;
  if (!badLine) return unicode;
  const pieces = encoding ? undefined : yield* part(decodeWestern(bytes), 0.5, 1);
  if (pieces) return { pieces, badLine };
  throw reading.error(
    encoding?.startsWith('utf-16')
      ? `is damaged UTF-16 text: line ${badLine} has an incomplete character.`
      : `is not UTF-8 text: line ${badLine} is damaged or in another encoding, and the file is not Windows-1252 either. Save it as UTF-8.`,
  );
}
