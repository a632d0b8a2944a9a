// The code that runs in the worker. The build bundles it into a string, so that it needs no separate file.
import { Samples } from '../model/samples.js';
import { Painter, type Picture } from './painter.js';
import { unpack } from './packed-marks.js';

/** The reply to a picture or to `confirm`. `spare` is the buffer of an earlier picture, which the page may reuse. */
export type Reply = readonly [
  plot: number,
  stage: 'onPainted' | 'onHandedOver',
  spare?: ArrayBuffer,
  bitmap?: ImageBitmap,
];

/** A message to the worker. A request that has only `plot` removes that plot. */
export interface Request {
  readonly plot: number;
  /** Asks for a reply when the page has received all pixels painted so far. */
  readonly confirm?: true;
  /** Sent with the first picture. If no canvas is sent, the worker returns each picture as a bitmap. */
  readonly canvas?: OffscreenCanvas;
  /** The picture, with its marks packed. The worker drops the samples of any series that is not in it. */
  readonly picture?: Picture<Float64Array<ArrayBuffer>>;
}

interface Plot {
  readonly painter: Painter;
  /** The worker's own canvas, if the page gave none. */
  readonly ownCanvas?: OffscreenCanvas;
  readonly samplesByKey?: Map<number, Samples>;
  readonly packed?: ArrayBuffer;
}

/** A buffer of more than this many bytes is not kept for reuse. */
const MAX_SPARE = 2 ** 22;

const plots = new Map<number, Plot>();

function newPlot(canvas: OffscreenCanvas | undefined): Plot {
  const ownCanvas = canvas ? undefined : new OffscreenCanvas(1, 1);
  return { painter: new Painter(canvas ?? ownCanvas!), ownCanvas };
}

addEventListener('message', ({ data: { plot, confirm, canvas, picture } }: MessageEvent<Request>) => {
  // The browser passes the pixels to the page at the end of the worker's animation frame.
  if (confirm)
    return void requestAnimationFrame(() => setTimeout(() => postMessage([plot, 'onHandedOver'] satisfies Reply)));
  if (!picture) return void plots.delete(plot);
  const { painter, ownCanvas, samplesByKey: before, packed } = plots.get(plot) ?? newPlot(canvas);
  const samplesByKey = new Map<number, Samples>();
  const marks = unpack(picture.marks).map((mark) => {
    const { key, patch } = mark.samples;
    const samples = before?.get(key) ?? new Samples();
    if (patch) samples.applyPatch(patch);
    samplesByKey.set(key, samples);
    return { ...mark, samples };
  });
  plots.set(plot, { painter, ownCanvas, samplesByKey, packed: picture.marks.buffer });
  painter.paint({ ...picture, marks });
  const isInUse = marks.some(({ samples: { x, y } }) => y.values.buffer === packed || x?.values.buffer === packed);
  const spare = packed && !isInUse && packed.byteLength <= MAX_SPARE ? packed : undefined;
  const bitmap = ownCanvas?.transferToImageBitmap();
  postMessage([plot, 'onPainted', spare, bitmap] satisfies Reply, { transfer: [spare ?? [], bitmap ?? []].flat() });
});

// The page can only detect a failure through the worker's `error` event, so this throws.
addEventListener('messageerror', () => {
  throw new Error('A picture could not be read.');
});
