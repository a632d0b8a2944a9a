// The worker's program. The build bundles it into a string, so that it needs no file of its own.
import { Samples } from '../data/samples.js';
import { Painter, type Picture } from './painter.js';
import { unpack } from './parcel.js';

/** The answers to a picture and to `confirm`. `spare` is an earlier parcel that is no longer needed. */
export type Reply = readonly [plot: number, stage: 'onPainted' | 'onHandedOver', spare?: ArrayBuffer];

/** One that has only its `plot` ends that. */
export interface Request {
  readonly plot: number;
  /** Asks for word when the page has the pixels so far. */
  readonly confirm?: true;
  /** With the first picture. */
  readonly canvas?: OffscreenCanvas;
  /** Its marks are a parcel. Samples that it does not name are forgotten. */
  readonly picture?: Picture<Float64Array<ArrayBuffer>>;
}

interface Plot {
  readonly painter: Painter;
  readonly held?: Map<number, Samples>;
  readonly parcel?: ArrayBuffer;
}

/** Bytes. A larger parcel is not worth keeping. */
const MAX_SPARE = 2 ** 22;

const plots = new Map<number, Plot>();

addEventListener('message', ({ data: { plot, confirm, canvas, picture } }: MessageEvent<Request>) => {
  // Engines pass the pixels on in a task of their own, or at the end of the worker's frame.
  if (confirm)
    return void requestAnimationFrame(() => setTimeout(() => postMessage([plot, 'onHandedOver'] satisfies Reply)));
  if (!picture) return void plots.delete(plot);
  const { painter, held: before, parcel }: Plot = plots.get(plot) ?? { painter: new Painter(canvas!) };
  const held = new Map<number, Samples>();
  const marks = unpack(picture.marks).map((mark) => {
    const { key, patch } = mark.samples;
    const samples = before?.get(key) ?? new Samples();
    if (patch) samples.applyPatch(patch);
    held.set(key, samples);
    return { ...mark, samples };
  });
  plots.set(plot, { painter, held, parcel: picture.marks.buffer });
  painter.paint({ ...picture, marks });
  const isInUse = marks.some(({ samples: { x, y } }) => y.values.buffer === parcel || x?.values.buffer === parcel);
  const spare = parcel && !isInUse && parcel.byteLength <= MAX_SPARE ? parcel : undefined;
  postMessage([plot, 'onPainted', spare] satisfies Reply, { transfer: spare && [spare] });
});

// The page learns of a failure only through an error.
addEventListener('messageerror', () => {
  throw new Error('A picture could not be read.');
});
