import fc from 'fast-check';
import {
  expect,
  focused,
  frame,
  insert,
  mount,
  press,
  range,
  record,
  rect,
  settle,
  takeWarnings,
} from '../support/index.js';

const tile = (attributes, content = '') => `<div ${attributes}>${content}</div>`;
const panel = (style, tiles, attributes = '') =>
  `<tile-panel id="panel" ${attributes} style="${style}">${[tiles].flat().join('')}</tile-panel>`;
/** Each tile as [left, top, width, height] within the panel. */
const boxes = (panel) =>
  [...panel.children].map((each) => {
    const { left, top, width, height } = rect(each);
    return [left - rect(panel).left, top - rect(panel).top, width, height].map((value) => Math.round(value) + 0);
  });

describe('<tile-panel>', () => {
  it('sizes tiles as shares of the visible area, gaps included', async () => {
    const tiles = ['25%', '1/4', '500‰'].map((width) => tile(`data-width="${width}" data-height="1/2"`));
    const made = await mount(
      panel('width: 410px; height: 230px; gap: 10px; padding: 10px', [
        ...tiles,
        tile('data-width="100%" data-height="50%"'),
      ]),
    );
    expect(boxes(made.panel)).to.deep.equal([
      [10, 10, 90, 100],
      [110, 10, 90, 100],
      [210, 10, 190, 100],
      [10, 120, 390, 100],
    ]);
    expect(made.panel.scrollHeight).to.equal(230);
  });

  it('fills a line exactly with any shares that add up to one', async () => {
    const scene = fc.tuple(
      fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 7 }),
      fc.integer({ min: 3000, max: 7800 }),
      fc.constantFrom(0, 3, 7.5),
    );
    const property = fc.asyncProperty(scene, async ([weights, tenths, gap]) => {
      const whole = weights.reduce((a, b) => a + b);
      const tiles = weights.map((weight) => tile(`data-width="${weight}/${whole}" data-height="10"`));
      const box = insert(panel(`width: ${tenths / 10}px; gap: ${gap}px`, [...tiles, ...tiles]));
      await frame();
      const { children } = box.firstElementChild;
      const [last, next] = [rect(children[weights.length - 1]), rect(children[weights.length])];
      box.remove();
      expect(last.right).to.be.closeTo(tenths / 10, 0.25);
      expect([last.top, next.left, Math.round(next.top)]).to.deep.equal([0, 0, Math.round(10 + gap)]);
    });
    await fc.assert(property, { seed: 5, numRuns: 80 });
  });

  it('fills a line and a screen with three of 333‰', async () => {
    const made = await mount(
      panel(
        'width: 3000px; height: 3000px',
        range(9, () => tile('data-width="333‰" data-height="333‰"')),
      ),
    );
    expect(boxes(made.panel).at(-1)).to.deep.equal([2000, 2000, 1000, 1000]);
  });

  it("takes lengths, bare numbers and the content's size", async () => {
    const tiles = [
      tile('data-width="5em" data-height="30"'),
      tile('data-width="12,5%" data-height="2rem"'),
      tile('', '<div style="width: 70px; height: 15px"></div>'),
    ];
    const made = await mount(panel('width: 400px', tiles));
    expect(boxes(made.panel)).to.deep.equal([
      [0, 0, 80, 30],
      [80, 0, 50, 32],
      [130, 0, 70, 15],
    ]);
  });

  it('scrolls past its height, with shares of what the scrollbar leaves', async () => {
    const made = await mount(
      panel(
        'width: 400px; height: 200px',
        range(8, () => tile('data-width="50%" data-height="50%"')),
      ),
    );
    expect(made.panel.scrollHeight).to.equal(400);
    expect(made.panel.scrollWidth).to.equal(made.panel.clientWidth);
    expect(rect(made.panel.children[1]).right).to.be.closeTo(made.panel.clientWidth, 0.6);
    made.panel.style.height = '100px';
    await settle();
    expect(made.panel.scrollHeight).to.equal(200);
  });

  it('takes the height of its tiles when it has none, and shares of a max-height', async () => {
    const made = await mount(
      panel(
        'width: 400px; gap: 10px',
        range(3, () => tile('data-width="50%" data-height="50%"', 'Text')),
      ),
    );
    expect(rect(made.panel).height).to.equal(50);
    made.panel.style.maxHeight = '210px';
    await settle();
    expect(boxes(made.panel)[2]).to.deep.equal([0, 110, 195, 100]);
  });

  for (const parent of ['display: grid', 'display: flex; flex-direction: column']) {
    it(`takes shares of a height that "${parent}" gives it`, async () => {
      const made = await mount(
        `<div style="${parent}; width: 400px; height: 300px">${panel(
          'flex: 1',
          range(5, () => tile('data-width="100%" data-height="1/3"')),
        )}</div>`,
      );
      expect([rect(made.panel).height, made.panel.scrollHeight]).to.deep.equal([300, 500]);
    });
  }

  for (const [least, share] of [
    [0, 20],
    [300, 100],
  ]) {
    it(`takes no shares of the height that its tiles give a grid's row of at least ${least} px`, async () => {
      const made = await mount(
        `<div style="display: grid; width: 400px; min-height: ${least}px">${panel(
          '',
          range(5, () => tile('data-width="100%" data-height="1/3"', 'Text')),
        )}</div>`,
      );
      expect(rect(made.panel).height).to.be.closeTo(5 * share, 0.1);
    });
  }

  it('has no scrollbar for text that passes its line', async () => {
    const made = await mount(
      `<div style="width: 400px">${panel(
        'font: 40px/20px serif',
        range(3, () => tile('data-width="100%"', 'Text')),
      )}</div>`,
    );
    expect(made.panel.clientWidth).to.equal(400);
    expect(made.panel.scrollHeight).to.equal(60);
  });

  it('counts its columns in the width that a scrollbar leaves', async () => {
    const made = await mount(
      panel('width: 400px; height: 100px', tile('data-span="9" data-height="300"'), 'column-width="100"'),
    );
    expect(made.panel.columnCount).to.equal(Math.floor(made.panel.clientWidth / 100));
    expect(rect(made.panel.firstChild).width).to.be.closeTo(made.panel.clientWidth, 0.1);
  });

  it('has the columns that the formula gives', async () => {
    const scene = fc.tuple(
      fc.integer({ min: 20, max: 780 }),
      fc.integer({ min: 30, max: 300 }),
      fc.constantFrom(0, 5, 16),
      fc.option(fc.integer({ min: 1, max: 7 })),
    );
    const made = await mount(panel('', [tile('data-span="99" data-height="5"'), tile('data-height="5"')]));
    const property = fc.asyncProperty(scene, async ([width, columnWidth, gap, maxColumns]) => {
      Object.assign(made.panel, { columnWidth, maxColumns }).style.cssText = `width: ${width}px; gap: ${gap}px`;
      await made.panel.updateComplete;
      const count = Math.max(1, Math.min(Math.floor((width + gap) / (columnWidth + gap)), maxColumns ?? Infinity));
      expect(made.panel.columnCount).to.equal(count);
      expect(rect(made.panel.children[0]).width).to.be.closeTo(width, 0.4);
      expect(rect(made.panel.children[1]).width).to.be.closeTo((width + gap) / count - gap, 0.1);
    });
    await fc.assert(property, {
      seed: 6,
      numRuns: 300,
      examples: [[[320, 100, 10, null]], [[319, 100, 10, null]], [[700, 100, 0, 7]]],
    });
  });

  it('reports each change in the count of columns', async () => {
    const made = await mount(
      `<div id="parent" style="width: 400px">${panel('', tile('data-span="3"', 'Text'), 'column-width="100px"')}</div>`,
    );
    const changes = record(made.panel, 'columns-change');
    for (const width of [420, 250, 240, 50]) {
      made.parent.style.width = `${width}px`;
      await settle();
      expect(made.panel.scrollWidth).to.equal(width);
    }
    made.panel.removeAttribute('column-width');
    await settle();
    expect(changes).to.deep.equal([{ count: 2 }, { count: 1 }, { count: 0 }]);
  });

  it('asks for its columns when it is sized by its content', async () => {
    const made = await mount(
      `<div style="display: flex">${panel(
        'gap: 10px',
        range(8, () => tile('', 'x')),
        'column-width="60" max-columns="4"',
      )}</div>`,
    );
    expect([rect(made.panel).width, made.panel.columnCount]).to.deep.equal([270, 4]);
  });

  it('counts its columns in the width that it ends up with, beside a toolbar that is measuring', async () => {
    const toolbar = '<nav-toolbar plain><button style="width: 100px; margin: 0">Wide</button></nav-toolbar>';
    const made = await mount(
      `<div style="width: fit-content">${panel('', tile('', 'x'), 'column-width="40"')}${toolbar}</div>`,
    );
    expect([rect(made.panel).width, made.panel.columnCount]).to.deep.equal([100, 2]);
  });

  it('spans rows, and fills holes when dense', async () => {
    const tiles = [tile('data-span="2" data-row-span="2"'), tile('data-span="2"'), tile('')];
    const made = await mount(panel('width: 300px; grid-auto-rows: 40px', tiles, 'column-width="100"'));
    expect(boxes(made.panel)).to.deep.equal([
      [0, 0, 200, 80],
      [0, 80, 200, 40],
      [200, 80, 100, 40],
    ]);
    made.panel.dense = true;
    await made.panel.updateComplete;
    expect(boxes(made.panel)[2]).to.deep.equal([200, 0, 100, 40]);
  });

  it('follows its children and their settings, and warns once of a bad one', async () => {
    const made = await mount(
      panel(
        'width: 400px',
        range(2, () => tile('data-width="50%" data-height="10"')),
      ),
    );
    const [first, second] = made.panel.children;
    first.dataset.width = '1/4';
    made.panel.prepend(second);
    await settle();
    expect(boxes(made.panel)).to.deep.equal([
      [0, 0, 200, 10],
      [200, 0, 100, 10],
    ]);
    first.dataset.width = '1/0';
    second.hidden = true;
    await settle();
    expect(boxes(made.panel)[1]).to.deep.equal([0, 0, 100, 10]);
    expect(takeWarnings())
      .to.have.length(1)
      .and.match(/<tile-panel> ignores data-width="1\/0"/);
  });

  it('keeps focus, scroll position and tab order as tiles come and go', async () => {
    const scroller =
      '<div id="scroller" tabindex="-1" style="height: 30px; overflow: auto"><p style="height: 200px"></p></div>';
    const made = await mount(
      panel('width: 400px', [tile('', `<input id="a">${scroller}`), tile('', '<input id="b">')]),
    );
    made.a.focus();
    made.scroller.scrollTop = 50;
    made.panel.insertAdjacentHTML('afterbegin', tile('', '<input>'));
    await settle();
    expect([focused().id, made.scroller.scrollTop]).to.deep.equal(['a', 50]);
    await press('Tab');
    expect(focused().id).to.equal('b');
  });

  it('does not hand its sizes to a panel inside a tile', async () => {
    const inner = `<tile-panel id="inner">${tile('data-width="50%" data-height="50%"')}${tile('', '<div style="width: 10px; height: 10px"></div>')}</tile-panel>`;
    const made = await mount(
      panel(
        'width: 400px; height: 200px',
        inner.replace('id="inner"', 'id="inner" data-width="50%" data-height="100%"'),
      ),
    );
    expect(boxes(made.inner)).to.deep.equal([
      [0, 0, 100, 100],
      [100, 0, 10, 10],
    ]);
  });
});

it('<tile-panel> keeps shares within its height when they bring the scrollbars that take it away', async () => {
  const { panel, a } = await mount(`<tile-panel id="panel" style="width: 200px; height: 300px">
    <div id="a" data-width="100%" data-height="100%"><div style="width: 195px; height: 1px"></div></div>
    <div data-width="100%" style="height: 2px"></div></tile-panel>`);
  for (const height of [300, 310, 290]) {
    panel.style.height = `${height}px`;
    await settle();
    expect(rect(a).height).to.be.within(height - 20, panel.clientHeight);
  }
});

it('<tile-panel> gives up its shares when a dock takes away its own height, though not its size', async () => {
  const { panel, tile } = await mount(
    `<dock-panel style="height: 300px">
      <tile-panel id="panel" data-dock="fill">
        <div id="tile" data-width="100%" data-height="1/3"><div style="height: 20px"></div></div>
        <div data-width="100%" style="height: 500px"></div>
      </tile-panel>
    </dock-panel>`,
  );
  expect([rect(panel).height, Math.round(rect(tile).height)]).to.deep.equal([300, 100]);
  panel.dataset.dock = 'top';
  await settle();
  expect([rect(panel).height, Math.round(rect(tile).height)]).to.deep.equal([300, 20]);
});
