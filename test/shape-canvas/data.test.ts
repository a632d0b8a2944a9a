import { drag, expect, frame, range, record, settle, takeWarnings } from '../support/index.js';
import { box, canvasWith, fixture, ids, pull, shape } from './support.js';

describe("<shape-canvas>'s data", () => {
  for (const [name, copy] of Object.entries({ 'as it is': (shapes) => shapes, 'as a copy': structuredClone })) {
    it(`fed back ${name} keeps the history, the selection and the view, with no loop`, async () => {
      const { canvas, changes } = await canvasWith([box('a', 20, 20, 60, 40, { data: { own: 1 } })]);
      for (const type of ['shapes-input', 'shapes-change'])
        canvas.addEventListener(type, ({ detail }) => (canvas.shapes = copy(detail.shapes)));
      canvas.view = { x: -10, y: 0, zoom: 1 };
      await pull([60, 40], [80, 40], [110, 40]);
      canvas.duplicate();
      await settle();
      canvas.undo();
      canvas.undo();
      await settle();
      expect([canvas.shapes[0].x, canvas.selected, canvas.view.x, changes.length, canvas.canUndo]).to.deep.equal([
        20,
        ['a'],
        -10,
        4,
        false,
      ]);
    });
  }

  it("keeps the page's changes to other shapes through a drag and an undo; other ids end the history", async () => {
    const { canvas } = await canvasWith([box('a', 20, 20), box('b', 200, 20)]);
    await drag(
      [
        [50, 40],
        [70, 40],
        [100, 40],
      ],
      ([x]) => ((canvas.shapes = [canvas.shapes[0], box('b', 200, x)]), frame()),
    );
    await settle();
    expect(canvas.shapes).to.deep.equal([box('a', 70, 20), box('b', 200, 100)]);
    canvas.undo();
    expect(canvas.shapes).to.deep.equal([box('a', 20, 20), box('b', 200, 100)]);
    canvas.shapes = [box('c', 0, 0)];
    expect(canvas.canRedo).to.be.false;
  });

  it('adds in the middle of the view, brings a known id to the front, patches and removes inside groups', async () => {
    const { canvas, changes } = await canvasWith(
      [box('g', 0, 0, 99, 99, { type: 'group', children: [box('in', 0, 0)] })],
      '',
    );
    canvas.view = { x: 100, y: 100, zoom: 2 };
    expect(canvas.add({ id: 'a', type: 'rect', width: 60, height: 40 })).to.deep.equal(box('a', 170, 155));
    canvas.add({ id: 'g', label: 'Group' });
    canvas.patch('in', { x: 30 });
    canvas.patch('in', { x: 30 });
    expect([
      ids(canvas),
      shape(canvas, 'g').children[0].x,
      canvas.hitTest(80, 20).label,
      canvas.hitTest(10, 20),
    ]).to.deep.equal([['a', 'g'], 30, 'Group', null]);
    canvas.removeShapes(['in']);
    expect([ids(canvas), changes.map(({ changed }) => changed.join())]).to.deep.equal([['a'], ['a', 'g', 'g', 'g']]);
  });

  it('adds and patches a shape without reading the others', async () => {
    const { canvas } = await canvasWith([]);
    let reads = 0;
    const counted = (shape) => new Proxy(shape, { get: (target, name) => (reads++, target[name]) });
    canvas.shapes = range(200, (at) => counted(box(at, at, at)));
    canvas.add(box('first', 0, 0));
    reads = 0;
    for (const id of 'abc') canvas.patch(canvas.add(box(id, 300, 0)).id, { label: id });
    expect([reads, canvas.hitTest(310, 10).label]).to.deep.equal([0, 'c']);
    canvas.add(box('group', 0, 0, 9, 9, { type: 'group', children: [box('inner', 0, 0)] }));
    expect(() => canvas.add(box('inner', 0, 0))).to.throw(RangeError, 'used twice');
    canvas.undo();
    canvas.add(box('inner', 0, 0));
    for (let count = 0; count < 4; count++) canvas.undo();
    expect([ids(canvas).slice(200), canvas.hitTest(310, 10).label]).to.deep.equal([['first', 'a', 'b'], undefined]);
  });

  it('undoes only the fields that an edit changed, together with what a listener did about it', async () => {
    const { canvas } = await canvasWith([box('a', 20, 20)]);
    canvas.patch('a', { x: 50, rotation: 9 });
    canvas.shapes = [{ ...canvas.shapes[0], label: 'Renamed', data: 1 }];
    canvas.addEventListener('shapes-change', ({ detail }) =>
      detail.shapes.forEach(({ id, label }) => label || canvas.patch(id, { label: 'New' })),
    );
    canvas.add(box('b', 0, 0));
    canvas.undo();
    canvas.undo();
    expect([canvas.shapes, canvas.canUndo]).to.deep.equal([
      [box('a', 20, 20, 60, 40, { label: 'Renamed', data: 1 })],
      false,
    ]);
    canvas.redo();
    canvas.redo();
    expect(canvas.shapes.map(({ x, label }) => `${x} ${label}`)).to.deep.equal(['50 Renamed', '0 New']);
  });

  it('gives an added path the box of its points', async () => {
    const { canvas } = await canvasWith([]);
    const added = canvas.add({
      id: 'a',
      type: 'polyline',
      x: 0,
      y: 0,
      points: [
        [100, 50],
        [160, 90],
      ],
    });
    expect(added).to.deep.equal(
      box('a', 100, 50, 60, 40, {
        type: 'polyline',
        points: [
          [0, 0],
          [60, 40],
        ],
      }),
    );
  });

  it('works before it is in a page', () => {
    const canvas = document.createElement('shape-canvas');
    const { id } = canvas.add(box(undefined, 0, 0, 60, 40, { text: 'Hi' }));
    expect([canvas.hitTest(5, 5).id, canvas.toSVG().includes('>Hi<')]).to.deep.equal([id, true]);
  });

  const nested = (depth) =>
    depth ? box(depth, 0, 0, 1, 1, { type: 'group', children: [nested(depth - 1)] }) : box(0, 0, 0);
  const loop = box('loop', 0, 0, 1, 1, { type: 'group' });
  loop.children = [loop];
  for (const [shapes, message] of [
    [[box('b', NaN, 0)], 'shape "b": x must be a number'],
    [[box('b', 0, 0, -1)], 'shape "b": width must be'],
    [[{ type: 'rect' }], 'shapes[0].id must be text or a number, but is missing'],
    [[box(3, 0, 0, 1, 1, { type: 'star' })], 'shape 3: type must be one of'],
    [[box('b', 0, 0, 1, 1, { type: 'polyline', points: [[0, 0], [1]] })], 'shape "b": points[1] must be'],
    [[box('b', 0, 0, 1, 1, { style: { opacity: 2 } })], 'shape "b": style.opacity must be'],
    [[loop], 'shape "loop": id is used twice'],
    [[nested(33)], 'more than 32 groups'],
    [new Array(250_001), 'more than 250,000 shapes'],
    [[box('b', 0, 0, 1, 1, { type: 'polygon', points: new Array(1_000_001) })], 'more than 1,000,000 points'],
  ]) {
    it(`is refused whole with: ${message}`, async () => {
      const { canvas } = await canvasWith([box('a', 0, 0)]);
      canvas.shapes = shapes;
      expect(takeWarnings().join()).to.contain(message);
      expect(() => canvas.restore({ version: 1, element: 'shape-canvas', layers: [{ id: 1 }], shapes })).to.throw(
        message,
      );
      expect([ids(canvas), canvas.layers]).to.deep.equal([['a'], []]);
    });
  }

  it('takes no edit that could not be saved, and names a bad argument', async () => {
    const { canvas, changes } = await canvasWith([nested(32), box('a', 0, 0)]);
    canvas.selected = ids(canvas);
    expect(() => canvas.group()).to.throw(RangeError, 'group: there are more than 32');
    expect(() => canvas.patch('a', { y: '1' })).to.throw(TypeError, 'patch: shape "a": y must be');
    expect(() => canvas.patch('a', { id: 5 })).to.throw(RangeError, 'used twice');
    expect(() => canvas.patch('z', {})).to.throw(RangeError, '"z"');
    expect(() => canvas.add(null)).to.throw(TypeError, 'add: shape must be');
    expect(() => canvas.removeShapes('a')).to.throw(TypeError, 'ids must be');
    expect(() => canvas.hitTest(1)).to.throw(TypeError, 'y must be');
    expect([changes, canvas.canUndo]).to.deep.equal([[], false]);
  });

  it('opens version 1 whole, and saves it as it was', async () => {
    const [{ canvas }, json] = [await canvasWith(range(3, (at) => box(at, 0, 0))), await fixture()];
    const selections = record(canvas, 'selection-change');
    canvas.restore(`\ufeff${json}`);
    expect(canvas.save()).to.deep.equal(JSON.parse(json));
    expect([
      canvas.save().shapes[0].data === canvas.shapes[0].data,
      canvas.hitTest(250, 55).id,
      selections,
    ]).to.deep.equal([true, 7, []]);
    expect(() => canvas.restore({ ...canvas.save(), version: 2 })).to.throw(RangeError, 'version 2');
    expect(() => canvas.restore(json.slice(0, -9))).to.throw(TypeError, 'cut short');
  });
});
