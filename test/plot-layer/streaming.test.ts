import { unpack } from '../../components/elements/plot-layer/paint/packed-marks.js';
import {
  expect,
  frame,
  insert,
  onCleanup,
  part,
  range,
  record,
  settle,
  takeWarnings,
  until,
} from '../support/index.js';
import { FIXED, flat, frameWithScript, line, picture, plotWith, watchWorkers, wave } from './plot.js';

const pictures = (workers) => workers.flatMap(({ sent }) => sent).filter(({ picture }) => picture);
const samplesIn = ({ picture }) => unpack(picture.marks)[0].samples.patch?.y.length ?? 0;

describe('data', () => {
  it('is copied, and read again when the same array is set again', async () => {
    const y = Float64Array.of(50, 50);
    const plot = await plotWith([line(y, { x: [0, 400] })], FIXED);
    expect([...y]).to.deep.equal([50, 50]);
    y.fill(150);
    plot.append('a', 50, 500);
    expect((await picture(plot)).inkIn(200)).to.deep.equal([149, 150]);
    const { series } = plot;
    plot.series = series;
    expect([(await picture(plot)).inkIn(200), [...y]]).to.deep.equal([
      [49, 50],
      [150, 150],
    ]);
  });

  it('moves through a window of its capacity, and only what is new is sent', async () => {
    const workers = watchWorkers();
    const plot = await plotWith([line(range(5000, () => 50))], 'capacity="1001" y-min="0" y-max="200"');
    plot.append(
      'a',
      range(499, () => 150),
    );
    plot.append('a', 150);
    const { inkIn } = await picture(plot);
    expect([inkIn(190), inkIn(210)]).to.deep.equal([
      [149, 150],
      [49, 50],
    ]);
    expect(plot.view).to.include({ xMin: 4499, xMax: 5499 });
    expect(plot.nearest(400, 0)).to.deep.equal({ id: 'a', index: 5499, x: 5499, y: 150 });
    expect(pictures(workers).map(samplesIn)).to.deep.equal([1001, 500]);
  });

  it('stays with a series that is given again without y', async () => {
    const plot = await plotWith([{ id: 'a' }], FIXED);
    plot.append('a', [50, 50], [0, 400]);
    plot.series = [line(undefined)];
    expect((await picture(plot)).nameAt(200, 150)).to.equal('red');
  });

  it('stays when the same empty y is given again, and goes with a new one', async () => {
    const plot = await plotWith([line([])]);
    plot.append('a', [1, 2, 3]);
    plot.series = [...plot.series, { id: 'b' }];
    expect(plot.view.xMax).to.equal(2);
    plot.series = [line([]), { id: 'b', data: [1] }];
    expect(plot.nearest(0, 0)).to.equal(null);
    expect(takeWarnings()).to.deep.equal(['<plot-layer> ignores data of series "b": its values belong in y.']);
  });

  it('that has moved on from a zoom is said to be out of view', async () => {
    const plot = await plotWith([line(range(100))], 'capacity="100"');
    const isSaid = async () => (await plot.drawn, part(plot, 'area').textContent.includes('No values in view.'));
    plot.zoomTo({ xMin: 10, xMax: 20 });
    expect(await isSaid()).to.be.false;
    plot.append('a', range(21));
    expect([await isSaid(), plot.view.xMin]).to.deep.equal([true, 10]);
  });

  it('that comes late is sorted in, with one warning', async () => {
    const plot = await plotWith([flat(50)], FIXED);
    plot.append('a', 150, 200);
    plot.append('a', 150, 100);
    expect((await picture(plot)).inkIn(150)).to.deep.equal([49, 50]);
    expect(takeWarnings()).to.have.length(1);
  });

  it('that cannot be appended is refused by name, and children can still be appended', async () => {
    const plot = await plotWith([flat(50)]);
    expect(() => plot.append('b', 1)).to.throw(RangeError, 'id "b" is not in series');
    expect(() => plot.append('a', 1)).to.throw(TypeError, 'series "a", x is missing');
    expect(() => plot.append('a', [1, 2], [500])).to.throw(RangeError, 'x has 1 values, and y has 2');
    expect(() => plot.append('a', '1', 500)).to.throw(TypeError, 'y[0] must be a number');
    plot.append('Some ', document.createTextNode('text'));
    expect([plot.view.xMax, plot.textContent]).to.deep.equal([400, 'Some text']);
  });

  it('that outruns drawing is coalesced', async () => {
    const workers = watchWorkers();
    const plot = await plotWith([flat(0)], FIXED);
    for (let level = 1; level <= 150; level++) {
      plot.series = [flat(level)];
      await plot.updateComplete;
    }
    expect([(await picture(plot)).inkIn(200), pictures(workers).length]).to.deep.equal([[49, 50], 3]);
  });

  it('leaves a zoom alone, and the view follows it again afterwards', async () => {
    const plot = await plotWith([line(range(401))], 'y-min="0" y-max="200" capacity="450"');
    plot.zoomTo({ xMin: 100, xMax: 200 });
    const before = (await picture(plot)).inkIn(200);
    const views = record(plot, 'view-change');
    plot.append('a', wave(100));
    expect([(await picture(plot)).inkIn(200), views]).to.deep.equal([before, []]);
    expect(before).to.include(49);
    plot.zoomToFit();
    await plot.drawn;
    expect(views).to.deep.equal([{ xMin: 51, xMax: 500, yMin: 0, yMax: 200, zoomed: false }]);
  });
});

describe('while it cannot be seen, it draws nothing, and then once', () => {
  const styled = (text) => (plot) => {
    plot.parentElement.style.cssText = text;
    return () => (plot.parentElement.style.cssText = '');
  };
  const ways = {
    'not displayed': styled('display: none'),
    invisible: styled('visibility: hidden'),
    transparent: styled('opacity: 0'),
    'scrolled away': styled('margin-top: 3000px'),
    // The test driver cannot run a test in a background tab, so `document.hidden` is faked.
    'in a background tab'() {
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      onCleanup(() => delete document.hidden);
      return () => (delete document.hidden, document.dispatchEvent(new Event('visibilitychange')));
    },
  };
  for (const [name, hide] of Object.entries(ways)) {
    it(name, async () => {
      const workers = watchWorkers();
      const plot = await plotWith([line([50, 50])], 'capacity="1000" y-min="0" y-max="200"');
      const show = hide(plot);
      await settle();
      const [chunk, promises] = [new Float32Array(1000).fill(150), new Set()];
      for (let second = 0; second < 3600; second++) {
        plot.append('a', chunk);
        promises.add(plot.drawn);
        if (second % 600 === 0) await frame();
      }
      expect([pictures(workers).length, promises.size]).to.deep.equal([1, 1]);
      show();
      expect((await picture(plot)).inkIn(200)).to.deep.equal([49, 50]);
      expect(pictures(workers).map(samplesIn)).to.deep.equal([2, 1000]);
    });
  }
});

describe('workers', () => {
  it('are shared, outlast a move, and end with the last plot', async () => {
    const workers = watchWorkers();
    const plots = [...insert(`<plot-layer ${FIXED} style="height: 20px"></plot-layer>`.repeat(9)).children];
    plots.forEach((plot) => (plot.series = [flat(100)]));
    expect((await picture(...plots)).inkIn(200)).to.deep.equal(range(9).flatMap((at) => [at * 20 + 9, at * 20 + 10]));
    expect(workers.length).to.be.within(1, 4);
    const box = plots[0].parentElement;
    plots.slice(1).forEach((plot) => plot.remove());
    box.append(plots[0]);
    await settle();
    expect(workers.filter(({ hasEnded }) => !hasEnded)).to.deep.equal([workers[0]]);
    plots[0].remove();
    await settle();
    expect(workers[0].hasEnded).to.be.true;
    box.append(plots[1]);
    expect((await picture(plots[1])).inkIn(200)).to.deep.equal([9, 10]);
  });

  async function plotInFrame(policy) {
    const view = await frameWithScript();
    const page = view.document;
    if (policy)
      page.head.append(
        Object.assign(page.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: policy }),
      );
    const workers = watchWorkers(view);
    const plot = Object.assign(page.createElement('plot-layer'), { yMin: 0, yMax: 240, series: [flat(140)] });
    page.body.append(plot);
    return { plot, workers };
  }

  const TYPES = "require-trusted-types-for 'script'";
  for (const [policy, renderer] of [
    ["default-src 'self'", 'main-thread'],
    [`default-src 'self'; ${TYPES}`, 'main-thread'],
    [`worker-src blob:; ${TYPES}; trusted-types lit-html`, 'main-thread'],
    [`default-src 'self'; worker-src blob:; ${TYPES}; trusted-types lit-html mullion`, 'worker'],
  ]) {
    it(`under "${policy}", the ${renderer} draws`, async () => {
      const { plot } = await plotInFrame(policy);
      expect([(await picture(plot)).inkIn(200), plot.renderer]).to.deep.equal([[99, 100], renderer]);
    });
  }

  it('that fail leave the drawing to the main thread, with nothing lost', async () => {
    const { plot, workers } = await plotInFrame();
    await plot.drawn;
    plot.append('a', 140, 800);
    // A picture with no canvas makes the worker throw.
    workers[0].postMessage({ plot: -1, picture: {} });
    await until(() => plot.renderer === 'main-thread');
    expect([(await picture(plot)).inkIn(600), workers[0].hasEnded]).to.deep.equal([[99, 100], true]);
  });
});
