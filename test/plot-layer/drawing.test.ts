import { expect, mount, range, rect, settle, takeWarnings, until } from '../support/index.js';
import { BLUE, FIXED, RED, flat, frameWithScript, labels, line, picture, plotWith, wave } from './plot.js';

const columns = (look) => range(400, (x) => look.inkIn(x).join()).join('|');

for (const [renderer, where] of [
  ['worker', ''],
  ['main-thread', 'main-thread'],
]) {
  describe(`drawn by the ${renderer}`, () => {
    it('a line is where its values say, and the rest is clear', async () => {
      const plot = await plotWith(
        [flat(150), line([0, 200], { id: 'b', x: [0, 400], color: BLUE })],
        `${FIXED} ${where}`,
      );
      plot.parentElement.style.background = 'rgb(250, 240, 230)';
      const { pixel, inkIn, nameAt } = await picture(plot);
      expect(plot.renderer).to.equal(renderer);
      expect([pixel(0, 49), pixel(399, 50), pixel(20, 48)]).to.deep.equal([
        [255, 0, 0],
        [255, 0, 0],
        [250, 240, 230],
      ]);
      expect([inkIn(100), nameAt(300, 49)]).to.deep.equal([[49, 50, 148, 149, 150], 'blue']);
    });

    it('a spike of one sample in a million shows, at either end too', async () => {
      const y = new Float32Array(1_000_000).fill(20);
      for (const at of [0, 501_250, 999_999]) y[at] = 180;
      const { inkIn } = await picture(await plotWith([line(y, { width: 1 })], `y-min="0" y-max="200" ${where}`));
      expect(range(400).filter((x) => inkIn(x)[0] < 22)).to.deep.equal([0, 200, 399]);
    });

    it('gaps stay gaps, and a sample between two is a dot', async () => {
      const dense = range(40_001, (at) => (at > 10_000 && at < 11_000 ? NaN : 50));
      const plot = await plotWith(
        [
          line([150, 150, null, 150, NaN, 150, 150, Infinity, 150], { x: range(9, (at) => at * 50) }),
          line(dense, { id: 'b', x: dense.map((_, at) => at / 100) }),
        ],
        `${FIXED} ${where}`,
      );
      const { nameAt } = await picture(plot);
      const inked = (y, xs) => xs.filter((x) => nameAt(x, y) === 'red');
      expect(inked(50, [25, 75, 125, 150, 175, 225, 275, 325, 375])).to.deep.equal([25, 150, 275]);
      expect(inked(150, [99, 102, 107, 110])).to.deep.equal([99, 110]);
    });

    it('points may be in any order, and darken where they pile up', async () => {
      const series = line([50, 150, 50, 100], {
        x: [300, 100, 300, null],
        kind: 'points',
        width: 8,
        color: '#ff000080',
      });
      const { pixel, inkIn } = await picture(await plotWith([series], `${FIXED} ${where}`));
      expect(pixel(100, 50)[1]).to.be.closeTo(127, 2);
      expect(pixel(300, 150)[1]).to.be.closeTo(63, 2);
      expect([inkIn(100).length, inkIn(200), inkIn(300)[0]]).to.deep.equal([9, [], 146]);
    });
  });
}

it('both threads draw the same picture, also after appending', async () => {
  const plot = await plotWith(
    [line(wave(5000)), line(wave(40), { id: 'b', kind: 'points', color: '#00f8' })],
    'capacity="4000"',
  );
  for (const count of [1, 700, 30]) {
    plot.append('a', wave(count));
    await plot.drawn;
  }
  const first = await picture(plot);
  plot.mainThread = true;
  const second = await picture(plot);
  expect(first.inkIn(200)).not.to.be.empty;
  expect(
    range(80_000).filter(
      (at) => String(first.pixel(at % 400, (at / 400) | 0)) !== String(second.pixel(at % 400, (at / 400) | 0)),
    ),
  ).to.be.empty;
});

it('timestamps, and very large and very small values, give the same picture', async () => {
  const [x, y] = [
    [0, 1, 3, 10, 11, 16],
    [0, 4, 1, 3, -4, 2],
  ];
  const plot = await plotWith([line(y, { x })], 'y-min="-5" y-max="5"');
  const expected = columns(await picture(plot));
  for (const [xOf, yOf] of [
    [(value) => 1.8e12 + value / 64, (value) => 2 ** 40 + value],
    [(value) => (value - 8) * 2 ** 1020, (value) => value * 2 ** 1021],
    [(value) => value * 2 ** -1000, (value) => value * 2 ** -1000],
  ]) {
    Object.assign(plot, { series: [line(y.map(yOf), { x: x.map(xOf) })], yMin: yOf(-5), yMax: yOf(5) });
    expect(columns(await picture(plot)) === expected, String(xOf)).to.be.true;
  }
});

it('a line crosses a view that is far narrower than its step', async () => {
  const plot = await plotWith([line([-1e9 + 100, 1e9 + 100], { x: [-4e9, 4e9] })], FIXED);
  expect((await picture(plot)).nameAt(200, 50)).to.equal('red');
});

describe('with no range to speak of', () => {
  it('equal ends are moved apart', async () => {
    const plot = await plotWith([flat(5)], 'y-min="5" y-max="5"');
    expect((await picture(plot)).inkIn(200)).to.deep.equal([99, 100]);
  });

  it('one point is in the middle', async () => {
    const plot = await plotWith([line([7])]);
    expect((await picture(plot)).inkIn(200)).to.deep.equal([98, 99, 100, 101]);
  });

  it('no data, or only gaps, shows empty axes', async () => {
    for (const series of [[], [line([])], [line([Infinity, -Infinity, NaN])]]) {
      const plot = await plotWith(series, 'axes');
      expect(labels(plot, 'y')).to.include('1.0');
      const { pixel } = await picture(plot);
      expect(range(200).filter((y) => pixel(200, y)[1] < 100)).to.be.empty;
      plot.remove();
    }
  });
});

it('has a pixel for each of the screen at a ratio of 1.35, and its size is stable', async () => {
  // The test driver cannot set the pixel ratio in every browser, so it is faked, and `zoom` scales the page to match.
  // The test uses a new window, where no code has read the real ratio yet.
  const { document: page } = await frameWithScript((view) =>
    Object.defineProperty(view, 'devicePixelRatio', { value: 1.35 }),
  );
  page.body.innerHTML = `<plot-layer ${FIXED} style="width: 401px; height: 200px; zoom: 1.35"></plot-layer>`;
  const plot = page.body.firstElementChild;
  plot.series = [flat(100, { width: 2 / 1.35 })];
  for (let count = 0; count < 5; count++) {
    plot.series = [...plot.series];
    await plot.drawn;
    expect([plot.offsetWidth, plot.offsetHeight]).to.deep.equal([401, 200]);
  }
  const { pixel } = await picture(plot);
  expect([133, 134, 135, 136].map((y) => pixel(500, y)[1])).to.deep.equal([255, 0, 0, 255]);
});

it('draws again at a new size, and has a height of its own', async () => {
  const { plot } = await mount(`<plot-layer id="plot" ${FIXED} style="width: 400px"></plot-layer>`);
  plot.series = [flat(100)];
  expect((await picture(plot)).inkIn(200)).to.deep.equal([119, 120]);
  plot.style.height = '40px';
  await settle();
  expect([rect(plot).height, (await picture(plot)).inkIn(200)]).to.deep.equal([40, [19, 20]]);
});

it('takes its colours from the theme, and follows a change', async () => {
  const plot = await plotWith(
    [flat(100, { color: undefined }), flat(50, { id: 'b', color: 'oklch(62.8% 0.2577 29.23)' })],
    FIXED,
  );
  const { pixel } = await picture(plot);
  expect(pixel(200, 100)).to.deep.equal([0x2f, 0x6f, 0xe0]);
  pixel(200, 150).forEach((value, at) => expect(value).to.be.closeTo(at ? 0 : 255, 2));
  for (const [name, value, expected] of [
    ['color-scheme', 'dark', [0x6f, 0xa8, 0xff]],
    ['--mullion-color-series-1', '#010203', [1, 2, 3]],
  ]) {
    const { drawn } = plot;
    plot.parentElement.style.setProperty(name, value);
    await until(() => plot.drawn !== drawn);
    expect((await picture(plot)).pixel(200, 100)).to.deep.equal(expected);
  }
});

it('a plot inside another fills its picture, over it', async () => {
  const outer = await plotWith([flat(100, { width: 20 })], `axes ${FIXED}`, `<plot-layer ${FIXED}></plot-layer>`);
  const inner = outer.firstElementChild;
  inner.series = [flat(100, { color: BLUE })];
  const { nameAt } = await picture(outer, inner);
  const { left, top, height } = rect(inner);
  const middle = Math.floor(top + height / 2);
  expect([left > 10, nameAt(200, middle), nameAt(200, middle + 5)]).to.deep.equal([true, 'blue', 'red']);
});

it('every picture shows on canvases that are new, or have a new size', async () => {
  const first = await plotWith([flat(190)], FIXED);
  for (let round = 0; round < 4; round++) {
    first.innerHTML = `<plot-layer ${FIXED}></plot-layer>`.repeat(8);
    const layers = [...first.children];
    await settle();
    layers.forEach((layer, at) => (layer.series = [flat(20 + 20 * at, { color: BLUE })]));
    for (const width of [400, 390]) {
      first.style.width = `${width}px`;
      await settle();
      const { nameAt } = await picture(...layers);
      expect(range(8, (at) => nameAt(200, 180 - 20 * at))).to.deep.equal(Array(8).fill('blue'));
    }
  }
});

it('a plot that is scrolled away is drawn as printing begins, and carries on after it', async () => {
  const plot = await plotWith([flat(50)], FIXED);
  plot.style.translate = '0 -2000px';
  await settle();
  plot.series = [flat(150, { color: BLUE })];
  await settle();
  // The test driver cannot open the print dialog in every browser, so the event is synthetic.
  dispatchEvent(new Event('beforeprint'));
  const copy = new OffscreenCanvas(400, 200).getContext('2d');
  copy.drawImage(plot.shadowRoot.querySelector('canvas'), 0, 0, 400, 200);
  expect([...copy.getImageData(200, 50, 1, 1).data]).to.deep.equal([0, 0, 255, 255]);
  dispatchEvent(new Event('afterprint'));
  plot.style.translate = '';
  plot.series = [flat(100)];
  expect((await picture(plot)).inkIn(200)).to.deep.equal([99, 100]);
});

describe('bad series', () => {
  it('unsorted x is named once, and drawn in order', async () => {
    const series = line([150, 50, 50], { id: 'speed', x: [200, 0, 400] });
    const plot = await plotWith([series], FIXED);
    plot.series = [series];
    const { nameAt } = await picture(plot);
    expect([nameAt(100, 99), nameAt(300, 100), nameAt(200, 150)]).to.deep.equal(['red', 'red', 'white']);
    expect([takeWarnings(), series.x]).to.deep.equal([
      ['<plot-layer> finds x unsorted in series "speed", and draws the line in order of x.'],
      [200, 0, 400],
    ]);
  });

  for (const [fault, message] of [
    [{ x: [0] }, 'series "a": x has 1 values, and y has 2'],
    [{ y: [1, '2'] }, 'series "a": y[1] must be a number, a Date or null, not "2"'],
    [{ y: 5 }, 'series "a": y must be an array'],
    [{ y: new Uint8Array(20_000_001) }, 'past the limit of 20000000'],
  ]) {
    it(`keeps its last samples, and says: ${message}`, async () => {
      const plot = await plotWith([flat(50)], FIXED);
      plot.series = [flat(20, fault), flat(150, { id: 'b' })];
      expect((await picture(plot)).inkIn(200)).to.deep.equal([49, 50, 149, 150]);
      expect(takeWarnings().map((warning) => warning.includes(message))).to.deep.equal([true]);
    });
  }

  it('a missing or repeated id, and a bad look, cost nothing else', async () => {
    const plot = await plotWith(
      [null, flat(50, { kind: 'bars', color: `${RED}; top: 0`, width: -1 }), flat(150)],
      FIXED,
    );
    expect((await picture(plot)).inkIn(200)).to.deep.equal([149, 150]);
    expect(takeWarnings().map((warning) => /ignores ([\w[\]]+)/.exec(warning)[1])).to.deep.equal([
      'series[0]',
      'kind',
      'color',
      'width',
      'series[2]',
    ]);
  });
});
