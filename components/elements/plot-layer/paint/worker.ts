// The worker's program. The build bundles it into a string, so that it needs no file of its own.
import { Samples } from '../data/samples.js';
import { Painter, type Picture } from './painter.js';
import { unpack } from './parcel.js';

/** The answers to a picture and to `confirm`. `spare` is an earlier parcel that is no longer needed. */
export type Reply = readonly [
  plot: number,
  stage: 'onPainted' | 'onHandedOver',
  spare?: ArrayBuffer,
  bitmap?: ImageBitmap,
];

/** One that has only its `plot` ends that. */
export interface Request {
  readonly plot: number;
  /** Asks for word when the page has the pixels so far. */
  readonly confirm?: true;
  /** With the first picture. Without it, each picture is sent back as a bitmap. */
  readonly canvas?: OffscreenCanvas;
  /** Its marks are a parcel. Samples that it does not name are forgotten. */
  readonly picture?: Picture<Float64Array<ArrayBuffer>>;
}

interface Plot {
  readonly painter: Painter;
  /** The worker's own canvas, if the page gave none. */
  readonly easel?: OffscreenCanvas;
  readonly held?: Map<number, Samples>;
  readonly parcel?: ArrayBuffer;
}

/** Bytes. A larger parcel is not worth keeping. */
const MAX_SPARE = 2 ** 22;

const plots = new Map<number, Plot>();

function newPlot(canvas: OffscreenCanvas | undefined): Plot {
  const easel = canvas ? undefined : new OffscreenCanvas(1, 1);
  return { painter: new Painter(canvas ?? easel!), easel };
}

addEventListener('message', ({ data: { plot, confirm, canvas, picture } }: MessageEvent<Request>) => {
  // The pixels are passed on at the end of the worker's frame.
  if (confirm)
    return void requestAnimationFrame(() => setTimeout(() => postMessage([plot, 'onHandedOver'] satisfies Reply)));
  if (!picture) return void plots.delete(plot);
  const { painter, easel, held: before, parcel } = plots.get(plot) ?? newPlot(canvas);
  const held = new Map<number, Samples>();
  const marks = unpack(picture.marks).map((mark) => {
    const { key, patch } = mark.samples;
    const samples = before?.get(key) ?? new Samples();
    if (patch) samples.applyPatch(patch);
    held.set(key, samples);
    return { ...mark, samples };
  });
  plots.set(plot, { painter, easel, held, parcel: picture.marks.buffer });
  painter.paint({ ...picture, marks });
  const isInUse = marks.some(({ samples: { x, y } }) => y.values.buffer === parcel || x?.values.buffer === parcel);
  const spare = parcel && !isInUse && parcel.byteLength <= MAX_SPARE ? parcel : undefined;
  const bitmap = easel?.transferToImageBitmap();
  postMessage([plot, 'onPainted', spare, bitmap] satisfies Reply, { transfer: [spare ?? [], bitmap ?? []].flat() });
});

// The page learns of a failure only through an error.
addEventListener('messageerror', () => {
  throw new Error('A picture could not be read.');
});
