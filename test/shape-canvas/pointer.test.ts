import { sendKeys } from '@web/test-runner-commands';
import {
  click,
  doubleClick,
  drag,
  expect,
  frame,
  press,
  rect,
  record,
  settle,
  touch,
  until,
} from '../support/index.js';
import { box, canvasWith, expectNear, ids, pull, shape, spoken } from './support.js';

// prettier-ignore
const HOOK = [[0, 0], [120, 0], [120, 100], [80, 100], [80, 30], [0, 30]];
const hook = () => box('hook', 100, 100, 120, 100, { type: 'polygon', points: HOOK });

async function withSelected(shapes, attributes) {
  const made = await canvasWith(shapes, attributes);
  made.canvas.selected = ids(made.canvas);
  await settle();
  return made;
}

describe('<shape-canvas> by pointer', () => {
  it('selects by click, Shift+click and marquee, on real outlines', async () => {
    const { canvas, changes } = await canvasWith([
      box('a', 20, 20),
      hook(),
      box('locked', 300, 20, 40, 40, { locked: true }),
    ]);
    const events = record(canvas, 'selection-change');
    await click([50, 40]);
    await click([200, 180], 'Shift');
    await click([50, 40], 'Shift');
    await click([130, 170]);
    await pull([390, 290], [200, 100], [10, 10]);
    expect(events.map(({ selected }) => selected)).to.deep.equal([['a'], ['a', 'hook'], ['hook'], [], ['a', 'hook']]);
    expect(changes).to.be.empty;
  });

  it('moves as one step, tells of it on the way, and leaves the given shapes alone', async () => {
    const given = Object.freeze([Object.freeze(box('a', 20, 20)), box('b', 200, 20)]);
    const { canvas, changes } = await canvasWith(given);
    const inputs = record(canvas, 'shapes-input');
    await pull([50, 40], [70, 60], [100, 140]);
    expect(inputs.at(-1).shapes[0]).to.include({ x: 70, y: 120 });
    expect(changes).to.deep.equal([{ shapes: [box('a', 70, 120), given[1]], changed: ['a'] }]);
    expect(canvas.shapes[1]).to.equal(given[1]);
    expect(spoken(canvas)).to.equal('70 from the left, 120 from the top.');
    await press('Control+z');
    expect([canvas.shapes, canvas.canUndo]).to.deep.equal([given, false]);
    await press('Control+Shift+z');
    expect(shape(canvas, 'a').x).to.equal(70);
  });

  it('puts all back on Escape', async () => {
    const { canvas, changes } = await canvasWith([box('a', 20, 20)]);
    await drag(
      [
        [50, 40],
        [150, 140],
        [160, 150],
      ],
      async ([x]) => x === 150 && (await frame(), press('Escape')),
    );
    await settle();
    expect([changes, canvas.hitTest(50, 40)?.id]).to.deep.equal([[], 'a']);
  });

  it('scales, to a grid, and evenly with Shift', async () => {
    const { canvas } = await withSelected([box('a', 100, 100, 100, 50)], 'editable snap="10"');
    await pull([200, 150], [223, 188]);
    expect(canvas.shapes).to.deep.equal([box('a', 100, 100, 120, 90)]);
    canvas.snap = 0;
    await sendKeys({ down: 'Shift' });
    await pull([100, 100], [40, 90]);
    await sendKeys({ up: 'Shift' });
    const { x, y, width, height } = shape(canvas, 'a');
    expectNear(
      { ratio: width / height, right: x + width, bottom: y + height },
      { ratio: 4 / 3, right: 220, bottom: 190 },
    );
    expect(width).to.be.above(150);
  });

  it('stays finite at zero size, flips past the far edge, and stays in bounds', async () => {
    const { canvas } = await withSelected([box('a', 100, 100, 100, 60)], 'editable bounded');
    await pull([200, 160], [150, 150], [100, 100]);
    expect(canvas.shapes).to.deep.equal([box('a', 100, 100, 1, 1)]);
    canvas.undo();
    await settle();
    await pull([100, 100], [200, 160], [480, 200]);
    expect(canvas.shapes).to.deep.equal([box('a', 200, 160, 200, 40)]);
  });

  it('rotates one about its centre, and scales it along its own axes', async () => {
    const { canvas } = await withSelected([box('a', 100, 100, 100, 60)]);
    await pull([150, 74], [200, 100], [250, 130]);
    expect(canvas.shapes).to.deep.equal([box('a', 100, 100, 100, 60, { rotation: 90 })]);
    await pull([150, 180], [150, 220]);
    expect(canvas.shapes).to.deep.equal([box('a', 80, 120, 140, 60, { rotation: 90 })]);
  });

  it('moves, scales and rotates many', async () => {
    const { canvas } = await withSelected([box('a', 100, 100, 40, 40), box('b', 160, 160, 40, 40)]);
    await pull([200, 200], [300, 200]);
    expect(canvas.shapes).to.deep.equal([box('a', 100, 100, 80, 40), box('b', 220, 160, 80, 40)]);
    await pull([200, 74], [300, 150], [200, 250]);
    await pull([260, 180], [270, 190]);
    expect(canvas.shapes).to.deep.equal([
      box('a', 230, 170, 80, 40, { rotation: 180 }),
      box('b', 110, 110, 80, 40, { rotation: 180 }),
    ]);
  });

  it('keeps the real outline of a rotated group inside', async () => {
    const children = [box('round', 0, 0, 100, 100, { type: 'ellipse' })];
    const { canvas } = await canvasWith(
      [box('g', 100, 100, 100, 100, { type: 'group', rotation: 45, children })],
      'editable bounded',
    );
    await pull([150, 150], [300, 200], [520, 350]);
    expectNear(shape(canvas, 'g'), { x: 300, y: 200 });
  });

  it('draws boxes by a drag or two clicks, and paths by clicks', async () => {
    const { canvas, changes } = await canvasWith([], 'editable bounded tool="rect"');
    await pull([380, 60], [350, 40], [450, 20]);
    canvas.tool = 'ellipse';
    for (const point of [
      [20, 20],
      [80, 50],
    ])
      await click(point);
    canvas.tool = 'polygon';
    for (const point of [
      [100, 100],
      [200, 100],
      [150, 200],
      [101, 101],
    ])
      await click(point);
    canvas.tool = 'polyline';
    await click([250, 250]);
    await doubleClick([300, 200]);
    // prettier-ignore
    expect(canvas.shapes.map((each) => ({ ...each, id: 0 }))).to.deep.equal([
      box(0, 380, 20, 20, 40),
      box(0, 20, 20, 60, 30, { type: 'ellipse' }),
      box(0, 100, 100, 100, 100, { type: 'polygon', points: [[0, 0], [100, 0], [50, 100]] }),
      box(0, 250, 200, 50, 50, { type: 'polyline', points: [[0, 50], [50, 0]] }),
    ]);
    expect([changes.length, canvas.selected]).to.deep.equal([4, ids(canvas).slice(3)]);
  });

  it("moves, adds and removes a polygon's points", async () => {
    const { canvas } = await withSelected([hook()]);
    await pull([220, 200], [260, 240]);
    expect(shape(canvas, 'hook')).to.include({ width: 160, height: 140 });
    await pull([140, 130], [140, 170]);
    expect(shape(canvas, 'hook').points.slice(4)).to.deep.equal([
      [80, 30],
      [40, 70],
      [0, 30],
    ]);
    await doubleClick([140, 170]);
    await click([260, 240]);
    await press('Delete');
    expect(shape(canvas, 'hook').points).to.deep.equal(HOOK.toSpliced(2, 1));
  });

  it('edits under a scale, and at a zoom, with handles of the same size', async () => {
    const { canvas } = await withSelected([box('a', 20, 20)]);
    const handleWidth = () => rect(canvas.shadowRoot.querySelector('[part=handle]')).width;
    const before = handleWidth();
    canvas.view = { x: 0, y: 0, zoom: 4 };
    await settle();
    expect(handleWidth()).to.be.closeTo(before, 0.1);
    canvas.parentElement.style.cssText = 'transform: scale(.5); transform-origin: 0 0';
    await pull([100, 80], [120, 120]);
    expect(canvas.shapes).to.deep.equal([box('a', 30, 40)]);
  });

  it('activates by a click, or by a double one while editable', async () => {
    const { canvas, changes } = await canvasWith([box('a', 20, 20), box('b', 200, 20)], '');
    const events = record(canvas, 'shape-activate');
    await click([50, 40]);
    await pull([50, 40], [60, 90]);
    expect([changes, canvas.view]).to.deep.equal([[], { x: -10, y: -50, zoom: 1 }]);
    canvas.editable = true;
    await doubleClick([240, 90]);
    expect(events.map((event) => event.shape.id)).to.deep.equal(['a', 'b']);
  });

  it('prefers what can be edited to a locked layer over it, and skips a hidden one', async () => {
    const { canvas } = await canvasWith([
      box('over', 0, 0, 99, 99, { layer: 1 }),
      box('off', 0, 0, 99, 99, { layer: 2 }),
      box('a', 20, 20),
    ]);
    canvas.layers = [
      { id: 1, locked: true },
      { id: 2, visible: false },
    ];
    expect(canvas.hitTest(50, 40).id).to.equal('over');
    await pull([50, 40], [60, 40]);
    await pull([10, 90], [200, 200]);
    expect(canvas.shapes.map(({ x }) => x)).to.deep.equal([0, 0, 30]);
  });

  it('moves a small polygon, and activates a line by a double click on its middle', async () => {
    const small = box('small', 100, 100, 8, 8, {
      type: 'polygon',
      points: [
        [0, 0],
        [8, 0],
        [8, 8],
        [0, 8],
      ],
    });
    const line = box('line', 100, 250, 200, 0, {
      type: 'polyline',
      points: [
        [0, 0],
        [200, 0],
      ],
    });
    const { canvas } = await canvasWith([small, line]);
    const activated = record(canvas, 'shape-activate');
    await doubleClick([200, 250]);
    await click([104, 104]);
    await pull([104, 104], [154, 104]);
    expect([canvas.shapes, activated.length]).to.deep.equal([[{ ...small, x: 150 }, line], 1]);
  });

  it('draws nothing while all layers are locked, and keeps a viewer from losing the drawing', async () => {
    const { canvas } = await canvasWith([], 'editable tool="rect"');
    canvas.layers = [{ id: 1, locked: true }];
    await pull([20, 20], [90, 90]);
    canvas.editable = false;
    await pull([10, 20], [500, 20]);
    expect([canvas.shapes, canvas.view.x]).to.deep.equal([[], -352]);
  });

  it('moves a shape by finger', async () => {
    const { canvas, changes } = await canvasWith([box('a', 20, 20)]);
    const finger = await touch([50, 40]);
    await finger.move(40, 30);
    await finger.move(80, 60);
    await finger.lift();
    await until(() => changes.length > 0);
    expect(canvas.shapes).to.deep.equal([box('a', 100, 80)]);
  });
});

it('a shape under a zoom follows the pointer', async () => {
  const { canvas } = await canvasWith([box('a', 100, 100)]);
  canvas.parentElement.style.zoom = 1.5;
  await settle();
  await pull([190, 180], [220, 180], [250, 210]);
  expectNear(shape(canvas, 'a'), { x: 140, y: 120 }, 0.5);
  expectNear(canvas.toClient(100, 100), { x: 150, y: 150 }, 0.5);
});
