import { click, expect, press, range, rect, record, settle, until } from '../support/index.js';
import { box, canvasWith, expectNear, ids, options, shape, spoken } from './support.js';

async function focusedWith(...given) {
  const made = await canvasWith(...given);
  made.canvas.focus();
  return made;
}

function activeName({ shadowRoot }) {
  return shadowRoot.getElementById(shadowRoot.activeElement.getAttribute('aria-activedescendant'))?.ariaLabel;
}

describe('<shape-canvas> by keyboard', () => {
  it('selects, moves, resizes and rotates, and says so', async () => {
    const { canvas } = await focusedWith([box('a', 20, 20, 60, 40, { label: 'Door' }), box('b', 200, 20)]);
    await press('PageDown');
    expect([canvas.selected, activeName(canvas)]).to.deep.equal([['a'], 'Door']);
    const said = [];
    for (const key of ['ArrowRight', 'Control+ArrowDown', 'Shift+ArrowLeft', '.', 'Control+z'])
      said.push((await press(key), spoken(canvas)));
    expect(said).to.deep.equal([
      '21 from the left, 20 from the top.',
      '21 from the left, 30 from the top.',
      'Width 59, height 40.',
      '15 degrees.',
      'Undone.',
    ]);
    expect(shape(canvas, 'a')).to.deep.equal(box('a', 21, 30, 59, 40, { label: 'Door' }));
    await press('Shift+PageDown', ' ');
    expect([canvas.selected, activeName(canvas), spoken(canvas)]).to.deep.equal([
      ['a', 'b'],
      'Rectangle',
      '2 shapes selected.',
    ]);
    await press('Escape', 'ArrowRight');
    expect([canvas.selected, canvas.view.x]).to.deep.equal([[], 40]);
  });

  it('turns several there and back to where they were', async () => {
    const { canvas } = await focusedWith([box('a', 100, 100, 100, 60), box('b', 250, 100, 20, 90)]);
    await press('Control+a', '.', '.', '.', ',', ',', ',');
    expectNear(shape(canvas, 'a'), { x: 100, y: 100, rotation: 0 });
  });

  it('makes one step of a key that is held', async () => {
    const { canvas } = await focusedWith([box('a', 20, 20)]);
    await press('Home', 'ArrowRight');
    // The test driver does not repeat a key that is held, so the repeats are synthetic.
    for (let count = 0; count < 5; count++)
      canvas.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', repeat: true }));
    expect(shape(canvas, 'a').x).to.equal(26);
    await press('Control+z');
    expect(shape(canvas, 'a').x).to.equal(20);
  });

  it('groups, orders, duplicates, cuts, pastes and deletes', async () => {
    const start = [box('a', 20, 20), box('b', 100, 50, 60, 40, { data: { own: 1 } })];
    const { canvas, changes } = await focusedWith(start);
    await press('Control+a', 'Control+g');
    expect(canvas.shapes[0]).to.include({ type: 'group', x: 20, y: 20, width: 140, height: 70 });
    await press('Control+Shift+g');
    expect(canvas.shapes).to.deep.equal(start);
    await press('Home', ']');
    expect([ids(canvas), spoken(canvas)]).to.deep.equal([['b', 'a'], 'Rectangle in front.']);
    await press('[', 'End', 'Control+d', 'Control+x', 'Control+v', 'Control+v');
    expect(canvas.shapes.map(({ x }) => x)).to.deep.equal([20, 100, 124, 136]);
    expect([new Set(ids(canvas)).size, canvas.shapes[3].data === start[1].data]).to.deep.equal([4, true]);
    await press('Delete');
    expect([canvas.shapes.length, canvas.selected, changes.length]).to.deep.equal([3, [], 9]);
    while (canvas.canUndo) canvas.undo();
    expect(canvas.shapes).to.have.ordered.members(start);
  });

  it('draws each kind, and edits points', async () => {
    const { canvas } = await focusedWith([], 'editable snap="10"');
    const tools = record(canvas, 'tool-change');
    await press('r', ' ', 'Control+ArrowRight', 'ArrowDown', 'Enter');
    expect(spoken(canvas)).to.equal('Rectangle added. 200 from the left, 150 from the top. Width 100, height 10.');
    await press('e', 'Enter', 'Enter', 'l', ' ', 'ArrowUp', ' ', 'Enter');
    await press('p', ' ', 'Control+ArrowLeft', ' ', 'Control+ArrowUp', ' ', 'Enter', 'F2');
    expect(canvas.shapes.map(({ type, width, height }) => `${type} ${width} ${height}`)).to.deep.equal([
      'rect 100 10',
      'ellipse 70 70',
      'polyline 0 10',
      'polygon 100 100',
    ]);
    expect(tools.map(({ tool }) => tool)).to.deep.equal(['rect', 'ellipse', 'polyline', 'polygon', 'select']);
    await press('i', 'ArrowDown');
    expect(spoken(canvas)).to.equal('Point 2 of 4. 150 from the left, 160 from the top.');
    await press('PageDown', 'Delete', 'Delete');
    expect(canvas.shapes[3].points).to.deep.equal([
      [100, 100],
      [50, 110],
      [0, 0],
    ]);
    await press('Escape', 'Delete');
    expect(canvas.shapes).to.have.length(3);
  });

  it('undoes and redoes the points of a shape that is being drawn, before any earlier edit', async () => {
    const { canvas } = await focusedWith([], 'editable snap="10"');
    const history = record(canvas, 'history-change');
    await press('r', 'Enter', 'Enter', 'p', ' ', 'Control+ArrowLeft', ' ', 'Control+ArrowUp', ' ');
    for (let count = 0; count < 3; count++) canvas.undo();
    expect([canvas.shapes.length, canvas.canUndo, canvas.canRedo]).to.deep.equal([1, true, true]);
    // The test driver does not repeat a key that is held.
    canvas.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Backspace', repeat: true }));
    canvas.redo();
    await press('Control+Shift+z', 'Control+y', 'Enter');
    expect(canvas.shapes.map(({ type, points }) => points?.length ?? type)).to.deep.equal(['rect', 3]);
    expect(history.map(({ canUndo, canRedo }) => [canUndo, canRedo])).to.deep.equal([
      [true, false],
      [true, true],
      [true, false],
    ]);
  });

  it('removes, cuts and draws nothing in a locked or hidden layer', async () => {
    const layered = ['open', 'locked', 'hidden'].map((id) => box(id, 20, 20, 60, 40, { layer: id }));
    const { canvas } = await focusedWith(layered);
    canvas.layers = [{ id: 'open' }, { id: 'locked', locked: true }, { id: 'hidden', visible: false }];
    canvas.selected = ids(canvas);
    await press('Control+x', 'Control+v');
    expect(canvas.shapes).to.have.length(3);
    canvas.selected = ids(canvas);
    canvas.removeSelected();
    expect(ids(canvas)).to.deep.equal(['locked', 'hidden']);
    await press('l', ' ', 'ArrowUp', ' ');
    canvas.layers = canvas.layers.slice(1);
    await press('Enter');
    expect(ids(canvas)).to.deep.equal(['locked', 'hidden']);
  });

  it('changes nothing that is locked or not editable, and zooms', async () => {
    const { canvas, changes } = await focusedWith([box('a', 20, 20, 60, 40, { label: 'Door', locked: true })]);
    const activated = record(canvas, 'shape-activate');
    await press('Home', 'Delete', '.', 'Control+d');
    canvas.editable = false;
    canvas.shapes = [box('a', 20, 20, 60, 40, { label: 'Door' })];
    await press('Delete', 'r', 'Enter', '=');
    expect([changes, canvas.tool, activated[0].shape.id, spoken(canvas)]).to.deep.equal([
      [],
      'select',
      'a',
      'Zoom 125%.',
    ]);
    expectNear(canvas.toClient(200, 150), { x: 200, y: 150 });
    await press('0');
    expect(canvas.view).to.deep.equal({ x: 0, y: 0, zoom: 1 });
  });
});

describe("<shape-canvas>'s accessibility tree", () => {
  it('has the labelled shapes in view, with state and bounds, and their middles can be clicked', async () => {
    // prettier-ignore
    const points = [[0, 0], [100, 0], [100, 20], [20, 20], [20, 100], [0, 100]];
    const { canvas } = await canvasWith(
      [
        box('plain', 0, 0),
        box('away', 900, 0, 9, 9, { label: 'Away' }),
        box('l', 50, 50, 100, 100, { type: 'polygon', points, label: '<b>L</b>' }),
        box('g', 200, 100, 60, 40, {
          type: 'group',
          rotation: 90,
          children: [box('in', 0, 0, 60, 40, { label: 'Inner' })],
        }),
      ],
      '',
    );
    const activated = record(canvas, 'shape-activate');
    const [hollow, inner] = options(canvas);
    expect(options(canvas).map((option) => option.ariaLabel)).to.deep.equal(['<b>L</b>', 'Inner']);
    expectNear(rect(inner), { x: 210, y: 90, width: 40, height: 60 });
    await click(hollow);
    expect([hollow.ariaSelected, inner.ariaSelected]).to.deep.equal(['true', 'false']);
    inner.click();
    expect([canvas.selected, activated.map((event) => event.shape.id)]).to.deep.equal([['g'], ['l', 'in']]);
    await expect(canvas).to.be.accessible();
  });

  it('stays bounded with thousands in view, and the keys reach past it', async () => {
    const dots = range(5000, (at) => box(at, (at % 100) * 4, Math.floor(at / 100) * 6, 3, 3, { label: `Dot ${at}` }));
    const { canvas } = await focusedWith(dots, '');
    await until(() => options(canvas).length === 200);
    await press('End', 'PageUp');
    expect([activeName(canvas), options(canvas).length, options(canvas)[0].ariaSetSize]).to.deep.equal([
      'Dot 4998',
      200,
      '5000',
    ]);
    canvas.view = { x: 300, y: 250, zoom: 8 };
    await press('Home');
    await settle();
    expect(activeName(canvas)).to.equal('Dot 0');
    expectNear(canvas.toClient(0, 0), { x: 16, y: 16 });
  });
});
