import {
  click,
  expect,
  focused,
  frame,
  loadLateFont,
  mount,
  onCleanup,
  openFrame,
  press,
  range,
  rect,
  record,
  screenshot,
  settle,
  until,
  wheel,
} from '../support/index.js';
import { box, canvasWith, expectNear, pull } from './support.js';

const RED = { style: { fill: 'red' } };
const layersOf = (canvas) => [...canvas.shadowRoot.querySelectorAll('canvas')];
const pixelsOf = (layer) => layer.getContext('2d').getImageData(0, 0, layer.width, layer.height).data;
const picture = (width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="blue"/></svg>`)}`;

/** Returns a list that records the canvas of each ellipse that is traced from now on. */
function watchPainting() {
  const [painted, { prototype }] = [[], CanvasRenderingContext2D];
  const { ellipse } = prototype;
  prototype.ellipse = function (...numbers) {
    painted.push(this.canvas);
    ellipse.apply(this, numbers);
  };
  onCleanup(() => (prototype.ellipse = ellipse));
  return painted;
}

const crowd = (more) =>
  range(3000, (at) =>
    box(at, (at * 37) % 390, (at * 53) % 293, 9, 7, {
      type: 'ellipse',
      style: { fill: `hsl(${at} 80% 50%)` },
      ...more,
    }),
  );

async function settled(canvas) {
  await canvas.updateComplete;
  await until(() => !canvas.matches(':state(loading)'));
  await settle();
}

describe("<shape-canvas>'s picture", () => {
  it('starts fitted, shows shapes that came first, and keeps them on their pixels at any size', async () => {
    const { canvas } = await mount('<shape-canvas id="canvas" style="width: 400px"></shape-canvas>');
    Object.assign(canvas, { shapes: [box('a', 400, 200, 400, 200, RED)], src: picture(800, 400) });
    await settled(canvas);
    for (const width of [400, 200]) {
      canvas.style.width = `${width}px`;
      await settle();
      const at = await screenshot();
      expect([canvas.offsetHeight, canvas.view.zoom]).to.deep.equal([width / 2, width / 800]);
      expect([at(width / 2 + 2, width / 4 + 2), at(width / 2 - 2, width / 4 + 2)]).to.deep.equal([
        [255, 0, 0],
        [0, 0, 255],
      ]);
    }
  });

  it('reports a failure, and keeps the shapes', async () => {
    const { canvas } = await canvasWith([box('a', 20, 20, 60, 40, RED), box('b', 200, 20, 9, 9, { type: 'image' })]);
    const errors = record(canvas, 'load-error');
    canvas.src = '/reply?body=nonsense';
    canvas.patch('b', { src: '/reply?body=more' });
    await until(() => errors.length === 2);
    await settle();
    expect(errors.map(({ src }) => src)).to.have.members([canvas.src, '/reply?body=more']);
    expect([canvas.matches(':state(error)'), (await screenshot())(50, 40)]).to.deep.equal([true, [255, 0, 0]]);
  });

  it('has the coordinates of a photo as its EXIF rotation shows it', async () => {
    const photo = Object.assign(document.createElement('canvas'), { width: 80, height: 40 });
    Object.assign(photo.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 40, 40);
    const jpeg = await new Promise((resolve) => photo.toBlob(resolve, 'image/jpeg'));
    // The EXIF data has one tag: orientation 6, which is a quarter turn clockwise.
    const exif = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000'
      .match(/../g)
      .map((byte) => parseInt(byte, 16));
    const { canvas } = await canvasWith([]);
    canvas.src = URL.createObjectURL(
      new Blob([jpeg.slice(0, 2), new Uint8Array(exif), jpeg.slice(2)], { type: 'image/jpeg' }),
    );
    await settled(canvas);
    expectNear(canvas.toClient(40, 80), { x: 275, y: 300 });
    const at = await screenshot();
    expect([at(250, 50)[1] > 200, at(150, 250)[1] < 50]).to.deep.equal([true, true]);
  });
});

describe("<shape-canvas>'s view", () => {
  it('zooms about the pointer, and takes a plain wheel only while there is more to show', async () => {
    const { canvas } = await canvasWith([]);
    const [views, taken] = [record(canvas, 'view-change'), []];
    canvas.parentElement.addEventListener('wheel', (event) => taken.push(event.defaultPrevented));
    await wheel([300, 100], 20);
    await wheel([300, 100], -100, 'Control');
    await until(() => views.length > 0);
    expect(canvas.view.zoom).to.be.above(1.1);
    expectNear(canvas.toCanvas(300, 100), { x: 300, y: 100 });
    await wheel([300, 100], 20);
    expect(canvas.toCanvas(300, 100).y).to.be.above(105);
    expect([taken[0], taken.at(-1)]).to.deep.equal([false, true]);
  });

  it('zooms and pans by a pinch', async () => {
    const { canvas } = await canvasWith([]);
    // The test driver cannot use two fingers in every browser, so the touch events are synthetic.
    const fingers = (type, ...xs) =>
      Object.assign(new Event(type, { cancelable: true }), {
        touches: xs.map((clientX) => ({ clientX, clientY: 100 })),
      });
    for (const event of [fingers('touchstart', 100, 200), fingers('touchmove', 100, 300)])
      canvas.shadowRoot.querySelector('[role=application]').dispatchEvent(event);
    expect(canvas.view).to.deep.equal({ x: 50, y: 50, zoom: 2 });
  });

  it('fits shapes once where it has no extent, and stays still under the first that is drawn', async () => {
    const { map, blank } = await mount(
      '<shape-canvas id="blank" editable tool="rect" style="height: 200px"></shape-canvas><shape-canvas id="map" style="width: 216px; height: 216px"></shape-canvas>',
    );
    map.shapes = [box('a', 1000, 1000, 100, 100)];
    await settle();
    map.shapes = [box('a', 0, 0)];
    await pull([20, 20], [90, 90]);
    expect([map.view, blank.view, blank.shapes.length]).to.deep.equal([
      { x: 996, y: 996, zoom: 2 },
      { x: 0, y: 0, zoom: 1 },
      1,
    ]);
    map.zoomToFit();
    expectNear(map.toClient(30, 20), { x: 108, y: 308 });
  });

  it('shrinks to its share of a column', async () => {
    const { canvas } = await mount(
      '<div style="display: flex; flex-direction: column; height: 100px"><shape-canvas id="canvas" width="8" height="5" style="flex: 1"></shape-canvas></div>',
    );
    expect([canvas.offsetHeight, canvas.view.zoom]).to.deep.equal([100, 20]);
  });

  it('carries real controls along, at their own size, and pans to one that gets the focus', async () => {
    const controls =
      '<button id="near" data-x="100" data-y="50">Near</button><input id="far" data-x="900" data-y="50"><button id="still">Still</button>';
    const { canvas, changes } = await canvasWith([box('a', 0, 0, 400, 300)], 'editable', controls);
    const [near, far, still] = canvas.children;
    const [{ width }, clicks] = [rect(near), record(near, 'click')];
    canvas.view = { x: 50, y: 0, zoom: 2 };
    await settle();
    expectNear(rect(near), { x: 100, y: 100, width }, 2.5);
    expect(rect(still).x).to.be.below(3);
    await click(near);
    expect([clicks.length, canvas.selected]).to.deep.equal([1, []]);
    canvas.selected = ['a'];
    near.focus();
    await press('Tab', 'r', 'Backspace', 'e');
    expect([focused() === far, far.value, changes]).to.deep.equal([true, 'e', []]);
    expect(rect(far).right).to.be.within(300, 400);
  });
});

describe("<shape-canvas>'s painting", () => {
  it('leaves other layers alone, and in its own repaints only around a change', async () => {
    const { canvas } = await canvasWith([...crowd(), box('top', 20, 20, 9, 9, { type: 'ellipse', layer: 'top' })]);
    canvas.layers = [{ id: 'top' }];
    await settle();
    const painted = watchPainting();
    canvas.shapes = structuredClone(canvas.shapes).with(-1, { ...canvas.shapes.at(-1), x: 50 });
    await settle();
    canvas.layers = [{ id: 'top', visible: false }];
    await settle();
    expect(painted.map((layer) => layersOf(canvas).indexOf(layer))).to.deep.equal([1]);
    canvas.patch(5, { x: 200 });
    await settle();
    expect(painted.length).to.be.within(2, 60);
  });

  it('after pans, zooms and edits is as if painted afresh, and paints only what a pan uncovers', async () => {
    const { canvas } = await canvasWith(crowd());
    const painted = watchPainting();
    const expectFresh = async () => {
      const { fresh } = await mount('<shape-canvas id="fresh" style="width: 400px; height: 300px"></shape-canvas>');
      Object.assign(fresh, { shapes: canvas.shapes, view: canvas.view });
      await settle();
      const [actual, expected] = [canvas, fresh].map((each) => pixelsOf(layersOf(each)[0]));
      const isOff = (at) => Math.abs(actual[at] * actual[at | 3] - expected[at] * expected[at | 3]) > 64 * 255;
      expect(actual.filter((_, at) => isOff(at)).length).to.be.below(actual.length / 2000);
    };
    for (const [x, y] of [
      [5, 3],
      [12, -4],
      [-6, 2],
    ])
      await ((canvas.view = { x, y, zoom: 1 }), frame());
    canvas.patch(7, { x: 100, width: 80, rotation: 30 });
    canvas.removeShapes([2999]);
    await settle();
    expect(painted.length).to.be.within(1, 1500);
    await expectFresh();
    canvas.view = { x: 20.3, y: 10.7, zoom: 1.7 };
    await canvas.updateComplete;
    expect(layersOf(canvas)[0].style.transform).to.contain('scale');
    await until(() => !layersOf(canvas)[0].style.transform);
    await expectFresh();
  });

  it('is sharp and steady at a device pixel ratio of 1.35', async () => {
    // The test driver cannot set the pixel ratio in every browser, so it is faked. That needs a new window, because
    // WebKit keeps reading the old value in this one.
    const view = Object.defineProperty(await openFrame(), 'devicePixelRatio', { value: 1.35 });
    const { canvas } = await canvasWith([box('a', 0, 0, 100, 300, RED)]);
    view.document.body.append(canvas);
    await settle(view);
    const [layer] = layersOf(canvas);
    expect([layer.width, layer.height, rect(layer).width, canvas.offsetHeight]).to.deep.equal([540, 405, 400, 300]);
    expect([134, 135].map((x) => pixelsOf(layer)[4 * x + 3])).to.deep.equal([255, 0]);
  });

  it('follows the theme, and a shape that was changed in place', async () => {
    const themed = box('a', 0, 0, 60, 40, { style: { fill: 'light-dark(red, lime)' } });
    const { canvas } = await canvasWith([themed]);
    const colour = () => pixelsOf(layersOf(canvas)[0]).slice(0, 3).join();
    expect(colour()).to.equal('255,0,0');
    canvas.parentElement.style.colorScheme = 'dark';
    await until(() => colour() === '0,255,0');
    themed.style.fill = 'blue';
    canvas.shapes = [themed];
    await until(() => colour() === '0,0,255');
  });
});

it('text is fitted again when a web font arrives', async () => {
  const text = box('a', 0, 0, 200, 100, {
    type: 'text',
    text: 'illicit little',
    style: { fontFamily: 'Late, sans-serif' },
  });
  const { canvas } = await canvasWith([text]);
  const fontSize = () => 100 * Number(/<text[^>]*scale\(([\d.]+)/.exec(canvas.toSVG())[1]);
  expect(fontSize()).to.be.above(30);
  await loadLateFont();
  // Each letter of this font is 0.6 em wide.
  expect(fontSize()).to.be.closeTo(200 / (14 * 0.6), 0.2);
});
