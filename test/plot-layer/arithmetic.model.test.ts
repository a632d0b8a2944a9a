import { describe, it } from 'node:test';
import fc from 'fast-check';
import { sortByX, writeInOrder } from '../../components/elements/plot-layer/model/batches.js';
import { Column } from '../../components/elements/plot-layer/model/column.js';
import { Samples } from '../../components/elements/plot-layer/model/samples.js';
import { blendOver } from '../../components/elements/plot-layer/model/raster/bitmap.js';
import { reduceLine } from '../../components/elements/plot-layer/model/raster/reduce.js';
import { Scale } from '../../components/elements/plot-layer/model/scale.js';
import { Stroke } from '../../components/elements/plot-layer/model/raster/stroke.js';
import { zoomSpan, axisSpan } from '../../components/elements/plot-layer/model/spans.js';
import { numberTicks } from '../../components/elements/plot-layer/model/ticks.js';
import { Formatter } from '../../components/elements/plot-layer/model/formatter.js';
import { expect, range } from '../model-support.js';

const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 9, numRuns });
const random = (seed) => () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const seeds = fc.integer({ min: 1e6, max: 1e9 });
const [WIDTH, HEIGHT] = [48, 64];

function samplesOf(x, y) {
  const samples = new Samples();
  samples.replace({ x: Float64Array.from(x), y: Float64Array.from(y), isSorted: true });
  return samples;
}

/** Makes a random walk in pixels, with uneven steps, spikes and gaps. It extends past both sides of the picture. */
const walks = fc
  .record({
    seed: seeds,
    count: fc.integer({ min: 1, max: 5000 }),
    roughness: fc.constantFrom(0.05, 2, 40),
    gaps: fc.constantFrom(0, 0, 0.003, 0.3),
  })
  .map(({ seed, count, roughness, gaps }) => {
    const next = random(seed);
    let [x, y] = [-4, HEIGHT / 2];
    const xs = range(count, () => (x += (next() ** 3 * 4 * (WIDTH + 8)) / count));
    const ys = range(count, () => {
      y += (next() - 0.5) * roughness + (HEIGHT / 2 - y) / 50;
      return next() < gaps ? NaN : next() < 0.002 ? next() * HEIGHT : y;
    });
    return samplesOf(xs, ys);
  });

const [across, down] = [new Scale(0, WIDTH, WIDTH), new Scale(0, HEIGHT, HEIGHT)];
const reduced = (samples) => (pen) => reduceLine(samples, across, down, 2, pen);
const unreduced = (samples) => (pen) => {
  samples.y.values.forEach((y, at) =>
    y === y ? pen.lineTo(across.pixelOf(samples.xAt(at)), down.pixelOf(y)) : pen.lift(),
  );
  pen.lift();
};

/** Finds the pixels that the centre of the line goes through. */
function cellsOf(draw) {
  const cells = new Uint8Array(WIDTH * HEIGHT);
  let last;
  const mark = (column, a, b) => {
    for (let row = Math.max(0, Math.floor(Math.min(a, b))); row <= Math.min(HEIGHT - 1, Math.max(a, b)); row++)
      if (column >= 0 && column < WIDTH) cells[row * WIDTH + column] = 1;
  };
  draw({
    lift: () => (last = undefined),
    lineTo(x, y) {
      const [x0, y0] = last ?? [x, y];
      const yAt = (at) => (at <= x0 ? y0 : at >= x ? y : y0 + ((y - y0) * (at - x0)) / (x - x0));
      for (let column = Math.floor(x0); column <= x; column++)
        mark(column, x === x0 ? y : yAt(column + 1), yAt(column));
      last = [x, y];
    },
  });
  return cells;
}

function alphasOf(draw, width, alpha = 255) {
  const bitmap = { width: WIDTH, height: HEIGHT, pixels: new Int32Array(WIDTH * HEIGHT) };
  const stroke = new Stroke(bitmap);
  stroke.setStyle([0, 0, 0, alpha], width);
  draw(stroke);
  return [...bitmap.pixels].map((pixel) => pixel >>> 24);
}

describe('reduction', () => {
  it('goes through the same pixels as all of the samples', () =>
    check(300, walks, (samples) => cellsOf(reduced(samples)).join('') === cellsOf(unreduced(samples)).join('')));

  it('is painted within a pixel of all of the samples, each way', () =>
    check(150, walks, (samples) => {
      const [few, all] = [alphasOf(reduced(samples), 1.5), alphasOf(unreduced(samples), 1.5)];
      const around = [-1, 0, 1].flatMap((dx) => [dx - WIDTH, dx, dx + WIDTH]);
      const isInside = (at) => at % WIDTH > 0 && at % WIDTH < WIDTH - 1 && at > WIDTH && at < WIDTH * (HEIGHT - 1);
      const covers = (a, b) =>
        b.every((alpha, at) => alpha < 200 || !isInside(at) || around.some((by) => a[at + by] > 80));
      return covers(few, all) && covers(all, few);
    }));

  it('keeps at most four of a column', () => {
    const next = random(12345);
    let count = 0;
    reduced(
      samplesOf(
        range(100_000, (at) => at / 2000),
        range(100_000, next),
      ),
    )({ lift() {}, lineTo: () => count++ });
    expect(count).to.be.within(3 * WIDTH, 4 * (WIDTH + 3));
  });
});

describe('a stroke', () => {
  /** Compares the alpha of each pixel with the fraction of that pixel that the exact line covers. */
  function compare(seed, width, opacity) {
    const next = random(seed);
    let x = -3;
    const points = range(8, () => [(x += next() * 14), HEIGHT / 2 + (next() - 0.5) ** 3 * 300]);
    const isOnLine = (px, py) =>
      points.slice(1).some(([x1, y1], at) => {
        const [x0, y0] = points[at];
        const along = ((px - x0) * (x1 - x0) + (py - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
        const share = Math.max(0, Math.min(1, along));
        return (x0 + share * (x1 - x0) - px) ** 2 + (y0 + share * (y1 - y0) - py) ** 2 <= (width / 2) ** 2;
      });
    const spots = range(64, (at) => [((at % 8) + 0.5) / 8, ((at >> 3) + 0.5) / 8]);
    return alphasOf((pen) => (points.forEach((point) => pen.lineTo(...point)), pen.lift()), width, opacity).map(
      (alpha, at) => {
        const [left, top] = [at % WIDTH, Math.floor(at / WIDTH)];
        const cover = spots.filter(([dx, dy]) => isOnLine(left + dx, top + dy)).length / 64;
        const isAtJoin = points.some(([x, y]) => Math.hypot(x - left - 0.5, y - top - 0.5) < width / 2 + 1.5);
        return { error: Math.abs(alpha / opacity - cover), cover, isAtJoin };
      },
    );
  }
  const widths = fc.constantFrom(1, 1.5, 2.025, 3, 6);

  // A pixel can hold both edges of the line, and each edge may be off by an eighth of a pixel.
  it('covers each pixel as much as a band of its width does', () =>
    check(30, seeds, widths, (seed, width) => compare(seed, width, 200).every(({ error }) => error <= 0.26)));

  it('that is opaque is as true on average, and off by no more than half a pixel away from its joins', () =>
    check(30, seeds, widths, (seed, width) => {
      const pixels = compare(seed, width, 255);
      const total = (name) => pixels.reduce((sum, pixel) => sum + pixel[name], 0);
      expect(total('error') / total('cover')).to.be.below(0.15);
      expect(Math.max(...pixels.map(({ error, isAtJoin }) => (isAtJoin ? 0 : error)))).to.be.at.most(0.51);
    }));

  it('lies over what is under it as on a canvas', () =>
    check(500, fc.integer(), fc.nat(0xffffff), fc.integer({ min: 1, max: 255 }), (under, rgb, alpha) => {
      const byte = (pixel, at) => (pixel >>> (8 * at)) & 255;
      const [result, kept] = [blendOver(under, rgb, alpha), (byte(under, 3) * (255 - alpha)) / 255];
      expect(byte(result, 3)).to.be.closeTo(alpha + kept, 0.51);
      for (const at of [0, 1, 2])
        expect((byte(result, at) * byte(result, 3)) / 255).to.be.closeTo(
          (byte(rgb, at) * alpha + byte(under, at) * kept) / 255,
          2,
        );
    }));
});

describe('samples', () => {
  it('know the extremes of any stretch as they come and go', () =>
    check(60, seeds, (seed) => {
      const [next, column] = [random(seed), new Column()];
      const below = (count) => Math.floor(next() * (count + 1));
      let model = [];
      for (let step = 0; step < 25; step++) {
        const more = range(below(2000), () => (next() < 0.002 ? NaN : next()));
        const [from, to] = [below(model.length / 4), model.length - below(model.length / 8)];
        column.keep(from, to);
        column.push(Float64Array.from(more));
        model = [...model.slice(from, to), ...more];
        const [start, end] = [below(model.length), below(model.length)].sort((a, b) => a - b);
        const numbers = model.slice(start, end).filter(Number.isFinite);
        expect(column.extent(start, end)).to.deep.equal({
          low: Math.min(...numbers),
          high: Math.max(...numbers),
          hasGap: numbers.length < end - start,
        });
      }
    }));

  it('stay the same in a copy that gets their patches, and hold no more than their window needs', () =>
    check(100, seeds, fc.integer({ min: 1, max: 200 }), (seed, capacity) => {
      const [next, samples, copy] = [random(seed), new Samples(), new Samples()];
      let [model, time] = [[], 0];
      for (let step = 0; step < 60; step++) {
        const added = range(1 + Math.floor(next() ** 3 * 300), () => [time++ - (next() < 0.05 ? 20 : 0), next()]);
        const [x, y] = [0, 1].map((at) => Float64Array.from(added, (pair) => pair[at]));
        if (next() < 0.1) {
          samples.replace(sortByX({ x, y }));
          model = [];
        } else writeInOrder(samples, { x, y });
        samples.keepLast(capacity);
        model = [...model, ...added].sort((a, b) => a[0] - b[0]).slice(-capacity);
        expect(samples.y.values.buffer.byteLength).to.be.at.most(8 * (3 * capacity + 64));
        if (next() < 0.5) continue;
        copy.applyPatch(structuredClone(samples.takePatch(false)));
        expect([...copy.y.values].map((value, at) => [copy.xAt(at), value]).join()).to.equal(model.join());
        expect([copy.first, copy.isSorted]).to.deep.equal([samples.first, true]);
      }
    }));
});

describe('ranges', () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  const spans = fc
    .tuple(numbers, fc.option(numbers), fc.option(numbers), fc.option(numbers), fc.boolean())
    .map(([a, b, min, max, isRound]) => {
      const data = { low: Math.min(a, b ?? a), high: Math.max(a, b ?? a) };
      return { data, min, max, span: axisSpan(data, min, max, { margin: 0.01, ticks: isRound ? 5 : undefined }) };
    });
  const isSound = ([min, max]) => Number.isFinite(min) && Number.isFinite(max) && max / 2 > min / 2;

  it('are finite, rise, and hold the data where no end is given', () =>
    check(
      3000,
      spans,
      ({ data, min, max, span }) =>
        isSound(span) && (min !== null || max !== null || (span[0] <= data.low && span[1] >= data.high)),
    ));

  it('have ticks inside them, with labels that differ', () =>
    check(1000, spans, ({ span }) => {
      const ticks = numberTicks(span, 6, new Formatter('en', undefined));
      expect(ticks.length).to.be.within(1, 16);
      expect(new Set(ticks.map(({ label }) => label)).size).to.equal(ticks.length);
      return ticks.every(({ fraction, label }) => fraction >= 0 && fraction <= 1 && !/NaN|∞/.test(label));
    }));

  it('stay sound and in bounds however far they are zoomed', () =>
    check(500, spans, seeds, ({ span: bounds }, seed) => {
      const next = random(seed);
      let span = bounds;
      return range(20).every(() => {
        span = zoomSpan(span, 10 ** (next() * 8 - 2), next(), next() * 3 - 1, bounds);
        return isSound(span) && span[0] >= bounds[0] - 1e-323 && span[1] <= bounds[1];
      });
    }));
});
