import {
  click,
  doubleClick,
  drag,
  expect,
  focused,
  frame,
  hover,
  insert,
  isShown,
  part,
  press,
  range,
  record,
  rect,
  settle,
  tap,
  until,
  wheel,
} from '../support/index.js';
import { BLUE, FIXED, flat, labels, line, picture, plotWith, readout, spoken, wave } from './plot.js';

const spanOf = ({ view }) => [view.xMin, view.xMax].map(Math.round);
const pair = () => [
  line([10, 20.5, null, 40, 50], { label: 'Speed', x: [0, 100, 200, 300, 400] }),
  line([150, 160, 170], { id: 'b', label: '<b>Load', x: [0, 100, 390], color: BLUE }),
];

it('gives a scroller that it fills no scrollbars for a cursor at its edge', async () => {
  const plot = await plotWith([flat(100)], FIXED);
  const scroller = plot.parentElement;
  scroller.style.cssText = 'width: 400px; overflow: auto';
  plot.focus();
  await press('End');
  await until(() => readout(plot));
  expect(scroller.scrollWidth).to.equal(400);
});

describe('axes', () => {
  for (const [lang, y, expected] of [
    ['en', [0.02, 0.93], ['0.0', '0.2', '0.4', '0.6', '0.8', '1.0']],
    ['de', [-0.9, 0.9], ['-1,0', '-0,5', '0,0', '0,5', '1,0']],
    ['en', [0, 2e6], ['0', '500K', '1M', '1.5M', '2M']],
    ['en', [0, 20_000], ['0', '5,000', '10,000', '15,000', '20,000']],
    ['en', [-1.5e308, 1.5e308], ['-1E308', '0', '1E308']],
    ['en', [2010, 2014], ['2010', '2011', '2012', '2013', '2014']],
    ['en', [0, 4e-30], ['0', '1E-30', '2E-30', '3E-30', '4E-30']],
    ['en', [1e9, 1e9 + 4], range(5, (at) => `1,000,000,00${at}`)],
  ]) {
    it(`in ${lang} have round ticks from ${y.join(' to ')}`, async () => {
      const plot = await plotWith([line(y)], `axes lang="${lang}"`);
      expect(labels(plot, 'y')).to.deep.equal(expected);
      expect(rect(part(plot, 'y-axis').lastElementChild).left).to.be.at.least(0);
    });
  }

  it('write dates as dates', async () => {
    const plot = await plotWith(
      [line([1, 2], { x: [new Date(2025, 9, 20), new Date(2026, 1, 10)] })],
      'axes lang="en"',
    );
    expect(labels(plot, 'x')).to.deep.equal(['Nov', 'Dec', '2026', 'Feb']);
    Object.assign(plot, { xType: 'utc', xMin: '2026-01-04T21:30Z', xMax: new Date('2026-01-05T01:30Z'), lang: 'de' });
    await settle();
    expect(labels(plot, 'x')).to.deep.equal([
      '22:00',
      '23:00',
      '5. Jan.',
      new Date('2026-01-05T01:00Z').toLocaleTimeString('de', { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' }),
    ]);
  });

  it('write a time of day with no date, also at midnight', async () => {
    const plot = await plotWith([line([1, 2], { x: [0, 203 * 60_000] })], 'axes lang="en-GB" x-type="time-of-day"');
    const unpadded = (text) => text.trim().replace(/^0(?=\d)/, '');
    expect(labels(plot, 'x').map(unpadded)).to.deep.equal(['0:00', '1:00', '2:00', '3:00']);
    plot.focus();
    await press('End');
    expect(unpadded(part(plot, 'readout').textContent)).to.match(/^3:23/);
  });

  it('give one date a second on each side, and name the day among days', async () => {
    const time = new Date(2026, 2, 1);
    const plot = await plotWith([line([5], { x: [time] })], 'axes lang="en"');
    expect(spanOf(plot)).to.deep.equal([+time - 1000, +time + 1000]);
    plot.append('a', 6, new Date(2026, 2, 4));
    await plot.drawn;
    expect(labels(plot, 'x')).to.deep.equal(['Mar 1', 'Mar 2', 'Mar 3', 'Mar 4']);
  });

  it('keep long labels apart and inside', async () => {
    const plot = await plotWith([line([1, 2], { x: [1.8e12, 1.8e12 + 1] })], 'axes');
    const boxes = [...part(plot, 'x-axis').children].filter((label) => label.textContent).map(rect);
    const edges = [rect(part(plot, 'area')).left - 1, ...boxes.flatMap(({ left, right }) => [left, right]), 401];
    expect(boxes.length).to.be.at.least(2);
    expect(edges).to.deep.equal([...edges].sort((a, b) => a - b));
  });
});

describe('the legend', () => {
  it('hides and shows a series, which new data does not undo', async () => {
    const series = () => [flat(100), flat(150, { id: 'b', color: BLUE, label: '<b>Load' })];
    const plot = await plotWith(series(), `legend ${FIXED}`);
    const toggles = record(plot, 'series-toggle');
    const colors = async () => {
      const { inkIn, nameAt } = await picture(plot);
      return [...new Set(inkIn(20, 160).map((y) => nameAt(20, y)))];
    };
    await click(part(plot, 'legend-item'));
    plot.series = series();
    expect([await colors(), part(plot, 'legend-item').ariaPressed]).to.deep.equal([['blue'], 'false']);
    plot.focus();
    await press('Tab', 'Enter', 'ArrowRight', ' ');
    expect([await colors(), focused().textContent]).to.deep.equal([['red'], '<b>Load']);
    expect(toggles).to.deep.equal([
      { id: 'a', hidden: true },
      { id: 'a', hidden: false },
      { id: 'b', hidden: true },
    ]);
    await expect(plot).to.be.accessible();
  });

  it('shows one whole row in a low plot', async () => {
    const plot = await plotWith([flat(100)], 'legend');
    plot.style.height = '60px';
    await until(() => rect(plot).height === 60);
    const legend = part(plot, 'legend');
    expect([legend.clientHeight, legend.scrollHeight]).to.deep.equal([24, 24]);
  });

  it('leaves most of the room to the picture, and has one tab stop', async () => {
    const plot = await plotWith(
      range(64, (id) => flat(id, { id, hidden: id === 0 })),
      'legend',
    );
    expect(rect(part(plot, 'area')).height).to.be.at.least(125);
    expect(plot.shadowRoot.querySelectorAll('[part=legend-item][tabindex="0"][aria-pressed=false]').length).to.equal(1);
    expect(plot.shadowRoot.querySelectorAll('[part=legend-item][tabindex="-1"]').length).to.equal(63);
  });
});

describe('the read-out', () => {
  it('follows the pointer and the data, and stays inside', async () => {
    const plot = await plotWith(pair(), FIXED);
    await hover([110, 170]);
    await until(() => readout(plot) === '100 Speed 20.5 <b>Load 160');
    await hover([395, 2]);
    await until(() => readout(plot) === '390 <b>Load 170');
    expect(rect(part(plot, 'readout')).right).to.be.at.most(390);
    plot.series = [flat(199)];
    await until(() => readout(plot) === '400 a 199');
    expect(rect(part(plot, 'readout')).top).to.be.at.least(-0.5);
    await hover([500, 100]);
    await until(() => !readout(plot));
  });

  it('leaves a sparkline in sight, which can be taken out of the tab order', async () => {
    const plot = await plotWith(pair(), 'tabindex="-1"');
    plot.style.cssText = 'width: 100px; height: 24px; margin: 100px';
    plot.insertAdjacentHTML('beforebegin', '<button>Before</button>');
    plot.insertAdjacentHTML('afterend', '<button>After</button>');
    await hover(plot);
    await until(() => readout(plot) && rect(part(plot, 'readout')).bottom <= rect(plot).top + 0.5);
    plot.previousElementSibling.focus();
    await press('Tab');
    expect(focused().textContent).to.equal('After');
  });

  it('goes when the plot is moved from under the pointer, or out of the focus', async () => {
    const plot = await plotWith(pair(), FIXED);
    const moveTo = (top) => {
      plot.style.marginTop = `${top}px`;
      plot.parentElement.append(plot);
      return until(() => !readout(plot));
    };
    await hover([110, 170]);
    await until(() => readout(plot));
    await moveTo(300);
    plot.focus();
    await press('ArrowRight');
    await until(() => readout(plot));
    await moveTo(320);
  });

  it('stays after a tap', async () => {
    const plot = await plotWith(pair(), FIXED);
    await tap([290, 160]);
    await settle();
    expect(readout(plot)).to.equal('300 Speed 40');
  });

  it('nearest finds a spike, skips gaps, and sees through a scale', async () => {
    const y = range(400_001, (at) => (at === 200_100 ? 190 : 20));
    const plot = await plotWith([line(y)], 'y-min="0" y-max="200"');
    expect(plot.nearest(202, 30)).to.deep.equal({ id: 'a', index: 200_100, x: 200_100, y: 190 });
    plot.series = pair();
    plot.parentElement.style.cssText = 'scale: 0.5; transform-origin: 0 0';
    expect(plot.nearest(105, 90)).to.deep.equal({ id: 'a', index: 3, x: 300, y: 40 });
    plot.series = [];
    expect(plot.nearest(0, 0)).to.equal(null);
    expect(() => plot.nearest(0)).to.throw(TypeError, 'clientY');
  });

  it('is stepped through by keys, and announced', async () => {
    const plot = await plotWith(pair(), FIXED);
    plot.focus();
    const heard = [];
    for (const key of 'ArrowRight ArrowRight ArrowRight ArrowDown Home ArrowLeft ArrowUp End PageUp'.split(' ')) {
      await press(key);
      heard.push(spoken(plot));
    }
    expect(heard).to.deep.equal([
      'Speed: 10 at 0.',
      'Speed: 20.5 at 100.',
      'Gap. Speed: 40 at 300.',
      '<b>Load: 170 at 390.',
      '<b>Load: 150 at 0.',
      '<b>Load: 150 at 0.',
      'Speed: 10 at 0.',
      'Speed: 50 at 400.',
      'Speed: 40 at 300.',
    ]);
    expect(readout(plot)).to.equal('300 Speed 40');
    await press('Escape');
    expect(readout(plot)).to.equal(undefined);
  });

  it('goes through points in order of x, with all the digits that tell them apart', async () => {
    const x = [2, 0, 1].map((at) => 1.8e12 + at / 4);
    const plot = await plotWith([line(Float32Array.of(0.3, 0.1, 0.2), { x, kind: 'points' })], 'lang="en"');
    plot.focus();
    await press('ArrowRight', 'ArrowRight');
    expect(spoken(plot)).to.equal('a: 0.2 at 1,800,000,000,000.25.');
  });
});

describe('zooming', () => {
  const zoomable = () => plotWith([line(wave(401))], 'zoomable');

  it('by wheel keeps the point under the pointer, and at the whole lets the page scroll', async () => {
    const plot = await zoomable();
    insert('<div style="height: 3000px"></div>');
    await wheel([100, 100], -100);
    await until(() => plot.matches(':state(zoomed)'));
    const { xMin, xMax } = plot.view;
    expect(xMin + (xMax - xMin) / 4).to.be.closeTo(100, 0.01);
    await wheel([300, 100], 100);
    await until(() => !plot.view.zoomed);
    expect(scrollY).to.equal(0);
    await wheel([300, 100], 100);
    await until(() => scrollY > 0);
  });

  it('is off unless it is asked for', async () => {
    const plot = await plotWith([line(wave(401))]);
    plot.focus();
    await wheel([100, 100], -100);
    await press('=');
    expect(spanOf(plot)).to.deep.equal([0, 400]);
  });

  it('by drag pans as far as there is data, and a double click or the button shows all', async () => {
    const plot = await zoomable();
    expect(isShown(part(plot, 'reset'))).to.be.false;
    plot.zoomTo({ xMin: 100, xMax: 300 });
    await drag(
      [
        [200, 100],
        [190, 100],
        [100, 120],
      ],
      () => frame(),
    );
    expect(spanOf(plot)).to.deep.equal([150, 350]);
    await drag(
      [
        [300, 100],
        [290, 100],
        [10, 100],
      ],
      () => frame(),
    );
    expect(spanOf(plot)).to.deep.equal([200, 400]);
    await doubleClick([200, 150]);
    expect(plot.view.zoomed).to.be.false;
    plot.zoomTo({ xMin: 100, xMax: 300 });
    plot.focus();
    await press('Tab', 'Enter');
    expect([plot.view.zoomed, focused().role]).to.deep.equal([false, 'application']);
  });

  it('by pinch', async () => {
    const plot = await zoomable();
    const stage = plot.shadowRoot.elementFromPoint(200, 100);
    // The test driver cannot use two fingers in every browser, so the touch events are synthetic.
    for (const [type, ...xs] of [['touchstart', 150, 250], ['touchmove', 100, 300], ['touchend']])
      stage.dispatchEvent(
        Object.assign(new Event(type), { touches: xs.map((clientX) => ({ clientX, clientY: 100 })) }),
      );
    expect(spanOf(plot)).to.deep.equal([100, 300]);
  });

  it('by keys, and the view follows the read-out', async () => {
    const plot = await zoomable();
    plot.focus();
    await press('=', 'Shift+ArrowRight');
    expect(spoken(plot)).to.equal('From 72 to 392.');
    await press('Home');
    expect(spanOf(plot)).to.deep.equal([0, 320]);
    await press('=', '-', '=');
    expect(spanOf(plot)).to.deep.equal([0, 256]);
    await press('0');
    expect(plot.view).to.include({ xMin: 0, xMax: 400, zoomed: false });
  });

  it('a line fits y to what shows, and points are zoomed both ways', async () => {
    const plot = await plotWith([line([0, 400], { x: [0, 400] })], 'zoomable');
    plot.zoomTo({ xMin: 100, xMax: 200 });
    expect([plot.view.yMin, plot.view.yMax]).to.deep.equal([99, 201]);
    const other = await plotWith([line([0, 200], { x: [0, 400], kind: 'points' })], `zoomable ${FIXED}`);
    other.focus();
    await press('=');
    expect(other.view).to.deep.equal({ xMin: 40, xMax: 360, yMin: 20, yMax: 180, zoomed: true });
  });

  it('reaches data beyond the given ends', async () => {
    const plot = await plotWith([line(wave(401))], 'zoomable x-min="0" x-max="100"');
    await drag(
      [
        [300, 100],
        [290, 100],
        [100, 100],
      ],
      () => frame(),
    );
    expect(spanOf(plot)).to.deep.equal([50, 150]);
  });

  it('of two plots can be linked both ways, and undone', async () => {
    const plots = [await zoomable(), await zoomable()];
    plots.forEach((one, at) =>
      one.addEventListener('view-change', ({ detail: { xMin, xMax, zoomed } }) =>
        zoomed ? plots[1 - at].zoomTo({ xMin, xMax }) : plots[1 - at].zoomToFit(),
      ),
    );
    plots[0].focus();
    await press('=');
    expect(spanOf(plots[1])).to.deep.equal([40, 360]);
    await press('0');
    expect(plots.map(({ view }) => view.zoomed)).to.deep.equal([false, false]);
  });

  it('zoomTo names a bad range', async () => {
    const plot = await zoomable();
    expect(() => plot.zoomTo({ xMin: 1 })).to.throw(TypeError, 'range.xMax');
    expect(() => plot.zoomTo({ yMin: 1, yMax: 1 })).to.throw(RangeError, 'range.yMin');
    expect(() => plot.zoomTo()).to.throw(TypeError, 'range');
  });
});

it('a plot under a zoom reads the sample that the pointer is on', async () => {
  const plot = await plotWith([line(range(101, () => 100))], 'x-min="0" x-max="100" y-min="0" y-max="200"');
  plot.parentElement.style.cssText = 'zoom: 1.5; padding: 100px 20px 900px';
  scrollTo(0, 150);
  await plot.drawn;
  expect(plot.nearest(330, 150).index).to.equal(50);
});
