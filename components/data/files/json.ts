// Reads JSON and JSON Lines. `JSON.parse` does the parsing, but gets only a few records at a time.
import { describeValue } from '../../util/report.js';
import { findJsonFault } from './json-fault.js';
import { ArraySplitter, type Parse } from './json-splitter.js';
import { countOf, headOf } from './pieces.js';
import type { Reading, Work } from './reading.js';

const LONG_INTEGER = /[:,[]\s?-?(\d{16,30})\s*[,\]}]/g;

function parserFor(reading: Reading): Parse {
  let hasWarned = false;
  return (text, line) => {
    const lineAt = (offset: number): number => line + countOf('\n', text.slice(0, offset));
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      const { offset, problem } = findJsonFault(text);
      throw reading.error(`is not valid JSON: line ${lineAt(offset)} ${problem}.`, error);
    }
    for (const { 1: digits, index } of hasWarned || !/\d{16}/.test(text) ? [] : text.matchAll(LONG_INTEGER)) {
      if (String(Number(digits)) === digits) continue;
      reading.warn(`has the number ${digits} on line ${lineAt(index + 2)}, which loses digits. Put it in quotes.`);
      hasWarned = true;
      break;
    }
    return value;
  };
}

/** Whether the first line is a whole JSON value, and more follows it. */
export function isJsonLines(start: string): boolean {
  const end = start.search(/[\r\n]/);
  if (end < 0 || !start.slice(end).trim()) return false;
  try {
    JSON.parse(start.slice(0, end));
    return true;
  } catch {
    return false;
  }
}

export function* readJsonLines(pieces: readonly string[], reading: Reading): Work<unknown[]> {
  const parse = parserFor(reading);
  const lineEnd = headOf(pieces).includes('\n') ? '\n' : '\r';
  const records: unknown[] = [];
  let unfinished = '';
  let line = 1;
  for (const [index, piece] of [...pieces, lineEnd].entries()) {
    const lines = piece.split(lineEnd);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const text of lines) {
      if (text.trim()) records.push(parse(text, line));
      line++;
    }
    reading.checkCount(records.length);
    yield index / (pieces.length + 1);
  }
  return records;
}

const isRecord = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Returns the only array of records among an object's own members. */
function recordsIn(outline: object, arrays: readonly unknown[][], reading: Reading): unknown[] {
  const members = Object.entries(outline).flatMap(([name, value]) =>
    Array.isArray(value) ? { name, array: arrays[value[0] as number]! } : [],
  );
  const filled = members.filter(({ array }) => array.length > 0 && array.every(isRecord));
  if (filled.length === 1) return filled[0]!.array;
  if (filled.length > 1) {
    const names = describeValue(filled.map(({ name }) => name));
    throw reading.error(`is not a JSON array, but an object with more than one array of records: ${names}.`);
  }
  const empty = members.find(({ array }) => array.length === 0);
  if (!empty) {
    const content =
      arrays.length > 0 ? `its members are ${describeValue(Object.keys(outline))}` : describeValue(outline);
    throw reading.error(`is not a JSON array, nor an object with an array of records: ${content}`);
  }
  if (arrays.some((array) => array.length > 0))
    reading.warn(`has no records in ${describeValue(empty.name)}. Its other arrays are not read.`);
  return [];
}

export function* readJson(pieces: readonly string[], reading: Reading): Work<unknown[]> {
  const splitter = new ArraySplitter(parserFor(reading));
  for (const [index, piece] of pieces.entries()) {
    splitter.write(piece);
    reading.checkCount(splitter.arrays.at(-1)?.length ?? 0);
    yield index / pieces.length;
  }
  const outline = splitter.end() as object;
  return Array.isArray(outline) ? splitter.arrays[0]! : recordsIn(outline, splitter.arrays, reading);
}
