// A picture's marks as one array of numbers. That is handed to a worker at a fraction of the cost of cloning objects.
import type { Patch } from '../data/samples.js';
import type { Mark } from './painter.js';

/** It names its samples by a key, and brings what has changed in them. */
export type SentMark = Mark<{ readonly key: number; readonly patch: Patch | undefined }>;

/** The numbers that describe a mark. The samples follow all of these. */
const FIELDS = 13;
const NONE = -1;

/** `spare` is used if it is about the right size, as fresh memory is slow to touch. */
export function pack(marks: readonly SentMark[], spare?: ArrayBuffer): Float64Array<ArrayBuffer> {
  const places = new Map<Float64Array, number>();
  const fields = [marks.length];
  let size = 1 + marks.length * FIELDS;
  const placeOf = (values: Float64Array | undefined): number => {
    if (values && !places.has(values)) places.set(values, (size += values.length) - values.length);
    return values ? places.get(values)! : NONE;
  };
  for (const { samples, kind, width, color } of marks) {
    const { y, x, first = 0, from = 0, isSorted = true } = samples.patch ?? {};
    fields.push(samples.key, +(kind === 'line'), width, placeOf(y), placeOf(x), y?.length ?? 0, first, from, +isSorted);
    fields.push(...color);
  }
  const room = spare && new Float64Array(spare);
  const parcel = room && room.length >= size && room.length <= 2 * size ? room : new Float64Array(size);
  parcel.set(fields);
  places.forEach((place, values) => parcel.set(values, place));
  return parcel;
}

export function unpack(parcel: Float64Array): SentMark[] {
  return Array.from({ length: parcel[0]! }, (_, mark) => {
    let at = 1 + mark * FIELDS;
    const next = (): number => parcel[at++]!;
    const [key, isLine, width, y, x, length] = [next(), next(), next(), next(), next(), next()];
    const valuesAt = (place: number): Float64Array => parcel.subarray(place, place + length);
    const patch = {
      first: next(),
      from: next(),
      isSorted: !!next(),
      y: valuesAt(y),
      x: x === NONE ? undefined : valuesAt(x),
    };
    return {
      samples: { key, patch: y === NONE ? undefined : patch },
      kind: isLine ? 'line' : 'points',
      width,
      color: [next(), next(), next(), next()],
    };
  });
}
