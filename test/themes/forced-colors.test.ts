// The runner gives this file a browser with forced colours. Each test compares the pixels of two screenshots.
import { expect, hover, mount, onCleanup, part, press, range, rect, screenshot, settle } from '../support/index.js';

/** WCAG asks for 3, but Firefox's own `Highlight` has 2.94 against its `Canvas`. */
const VISIBLE = 2.9;
const isChromium = navigator.userAgent.includes('Chrome');

function luminance(color) {
  const [r, g, b] = color.map((value) => (value <= 10 ? value / 3295 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}
const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

function countPixels({ left, top, right, bottom }, isCounted) {
  let count = 0;
  for (let y = Math.floor(top); y < bottom; y++)
    for (let x = Math.floor(left); x < right; x++) count += +isCounted(x, y);
  return count;
}

/** How many pixels in the box change visibly. */
async function changedBy(box, change, least = VISIBLE) {
  const before = await screenshot();
  await change();
  await settle();
  const after = await screenshot();
  return countPixels(box, (x, y) => contrast(before(x, y), after(x, y)) >= least);
}

/** How many pixels in each box stand out from the page's background, or from the pixel at `ground`. */
async function inkIn(boxes, ground = [790, 590]) {
  const pixel = await screenshot();
  return boxes.map((box) => countPixels(box, (x, y) => contrast(pixel(x, y), pixel(...ground)) >= VISIBLE));
}

const edgeOf = (element) => ({ ...rect(element).toJSON(), bottom: rect(element).top + 2 });
const rowOf = (list, index) => list.querySelector(`[data-index="${index}"]`);

/** The page asks for the scheme that the forced colours don't have, as that is when its own colours are lost. */
async function show(markup, settings = {}) {
  const made = await mount(
    `<div style="width: 400px; padding: 8px; color-scheme: ${isChromium ? 'light' : 'dark'}; --mullion-motion-duration: 0s">
      <p><button id="start">Start</button></p>${markup}</div>`,
  );
  Object.assign(made.subject, settings);
  made.start.focus();
  await settle();
  await made.subject.drawn;
  return made;
}

async function useControlsTheme() {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/themes/controls.css' });
  onCleanup(() => link.remove());
  await new Promise((onload) => document.head.append(Object.assign(link, { onload })));
}

const LIST = '<rich-items id="subject" selection="multiple"></rich-items>';
const TREE = '<rich-tree id="subject" selection="multiple" checkable item-key="name" display-path="name"></rich-tree>';
const TABLE = `<rich-table id="subject" item-key="name" selection="multiple" filterable style="height: 160px">
  <table-column path="name" pinned="start" width="200"></table-column>
  <table-column path="paid" width="150"></table-column></rich-table>`;
const TILES =
  '<tile-panel id="subject" reorderable resizable><div style="width: 99px; height: 60px"></div></tile-panel>';
const DOCK = `<dock-panel id="subject" resizable style="height: 100px; gap: 8px">
  <div data-dock="left" data-size="100"></div><div></div></dock-panel>`;
const WINDOW = `<dock-panel id="subject" style="height: 160px">
  <dock-window id="pane" heading="Find" floating width="150" height="50"></dock-window></dock-panel>`;
const PLOT = '<plot-layer id="subject" style="height: 120px"></plot-layer>';
const CANVAS = '<shape-canvas id="subject" width="400" height="150" editable></shape-canvas>';
const MENU = `<button id="opener">Edit</button><nav-menu id="subject" for="opener">
  <button id="cut">Cut</button>
  <button id="wrap" role="menuitemcheckbox" aria-checked="false">Wrap</button>
  <nav-menu id="share" label="Share"><button>Mail</button></nav-menu></nav-menu>`;
const words = { items: ['Ash', 'Oak'] };
const files = { items: [{ name: 'Letters', children: [{ name: 'Bank' }, { name: 'School' }] }] };
const orders = { items: [{ name: 'Ash', paid: true, children: [{ name: 'Oak', paid: false }] }] };
const box = { id: 'box', type: 'rect', x: 50, y: 50, width: 100, height: 60 };

(isChromium || navigator.userAgent.includes('Firefox') ? describe : describe.skip)('with forced colours', () => {
  before(() => expect(matchMedia('(forced-colors: active)').matches).to.be.true);

  for (const [name, markup, settings] of [
    ['a row', LIST, words],
    ['a cell', TABLE, orders],
    ['a cell of a selected row', TABLE, { ...orders, selected: ['Ash'] }],
    ['a tile', TILES],
    ['a splitter', DOCK],
    ["a window's title", WINDOW],
    ['a plot', PLOT, { series: [{ id: 'a', y: [1, 2] }] }],
    ['a drawing', CANVAS],
    ['a surface', '<scroll-surface id="subject" style="height: 100px"></scroll-surface>'],
    ["a pager's button", '<nav-pager id="subject" count="9" position="5"></nav-pager>'],
    ['the more button', '<nav-toolbar id="subject"><button data-overflow="always">Print</button></nav-toolbar>'],
    ["a menu's own button", '<nav-menu id="subject" label="Edit"><button>Cut</button></nav-menu>'],
  ])
    it(`${name} shows the focus`, async () => {
      const { subject } = await show(markup, settings);
      expect(await changedBy(rect(subject), () => press('Tab'))).to.be.above(60);
    });

  it('a selected row shows the focus inside its fill, as the ring may have the colour of the page', async () => {
    const { subject } = await show(LIST, { ...words, selected: ['Ash'] });
    const { left, top, right, bottom } = rect(rowOf(subject, 0));
    const inside = { left: left + 2, top: top + 2, right: right - 2, bottom: bottom - 2 };
    expect(await changedBy(inside, () => press('Tab'))).to.be.above(700);
  });

  it('a selected row is filled, even if the page gives rows a background', async () => {
    const { subject } = await show(`${LIST}<style>rich-items > * { background: Canvas }</style>`, words);
    const row = rect(rowOf(subject, 0));
    expect(await changedBy(row, () => (subject.selected = ['Ash']))).to.be.above(0.9 * row.width * row.height);
  });

  it("the page's coloured text can be read in a selected row, with the controls' theme", async () => {
    await useControlsTheme();
    const { subject } = await show(
      '<rich-items id="subject" selection="single"><template><b style="color: #39c">{{.}}</b></template></rich-items>',
      { ...words, selected: ['Ash'] },
    );
    const row = rowOf(subject, 0);
    const [ink] = await inkIn([rect(row.querySelector('b') ?? row)], [300, Math.round(rect(row).top + 5)]);
    expect(ink).to.be.above(20);
  });

  it("a selected row's toggle and the three states of its checkbox show", async () => {
    const { subject } = await show(TREE, { ...files, selected: ['Letters'] });
    const [toggle, checkbox] = [part(subject, 'toggle'), rect(part(subject, 'checkbox'))];
    expect(await changedBy(rect(toggle), () => (subject.expanded = ['Letters']))).to.be.above(4);
    expect(await changedBy(checkbox, () => (subject.checked = ['Bank']))).to.be.above(8);
    expect(await changedBy(checkbox, () => (subject.checked = ['Bank', 'School']))).to.be.above(8);
  });

  it("a table's headings show the sort, the filter and the menu", async () => {
    const { subject } = await show(TABLE, orders);
    const heading = subject.querySelector('[role=columnheader]');
    const set = (settings) => changedBy(rect(heading), () => Object.assign(subject, settings));
    expect(await set({ sort: [{ path: 'name' }] }), 'ascending').to.be.above(8);
    expect(await set({ sort: [{ path: 'name', descending: true }] }), 'descending').to.be.above(8);
    expect(await set({ filters: [{ path: 'name', op: 'not-empty' }] }), 'filter').to.be.above(8);
    expect(await changedBy(rect(heading.querySelector('[aria-haspopup=menu]')), () => hover(heading))).to.be.above(12);
  });

  it("a table's selected row is filled, and its toggle, its checks and the page's text show in it", async () => {
    await useControlsTheme();
    const { subject } = await show(TABLE, { ...orders, childrenPath: 'children' });
    subject.firstElementChild.innerHTML = '<template><b style="color: #39c">{{name}}</b></template>';
    await settle();
    const row = rowOf(subject, 0);
    const { top, width, height } = rect(row);
    expect(await changedBy(rect(row), () => (subject.selected = ['Ash']))).to.be.above(0.85 * width * height);
    const boxes = ['button', '[role=checkbox]', 'b'].map((selector) => rect(row.querySelector(selector)));
    for (const ink of await inkIn(boxes, [190, Math.round(top + 5)])) expect(ink).to.be.above(8);
  });

  it("a table's selected cells are filled, and its editor shows that it is invalid", async () => {
    const { subject } = await show(TABLE, { ...orders, selection: 'cells', editable: true });
    subject.firstElementChild.required = true;
    const cell = rect(rowOf(subject, 0).firstElementChild);
    const corner = { index: 0, path: 'name' };
    const filled = await changedBy(cell, () => (subject.selectedRange = { start: corner, end: corner }));
    expect(filled).to.be.above(0.85 * cell.width * cell.height);
    await press('Tab', 'F2', 'Backspace');
    expect(await changedBy(edgeOf(rowOf(subject, 0)), () => press('Enter'))).to.be.above(40);
  });

  it("a tree's matches are marked", async () => {
    const { subject } = await show(TREE, { items: [{ name: 'Letters' }] });
    // `Mark` is yellow, which differs from white in hue more than in contrast.
    expect(await changedBy(rect(rowOf(subject, 0)), () => (subject.filter = 'letters'), 1.05)).to.be.above(400);
  });

  it('a menu shows its border, the item under the pointer, a check, a disabled item and an open submenu', async () => {
    const { subject, opener, cut, wrap, share } = await show(MENU);
    opener.focus();
    await press('ArrowDown');
    expect((await inkIn([edgeOf(part(subject, 'surface'))]))[0], 'border').to.be.above(100);
    expect(await changedBy(rect(wrap), () => hover(wrap)), 'pointer').to.be.above(200);
    expect(await changedBy(rect(wrap), () => (wrap.ariaChecked = 'true')), 'check').to.be.above(8);
    expect(await changedBy(rect(cut), () => (cut.ariaDisabled = 'true'), 1.3), 'disabled').to.be.above(20);
    expect((await inkIn([rect(cut)]))[0], 'disabled text').to.be.above(20);
    expect(await changedBy(edgeOf(share), () => press('End', 'ArrowRight')), 'submenu').to.be.above(40);
  });

  it("a pager's disabled button looks different, and still shows", async () => {
    const { subject } = await show('<nav-pager id="subject" count="9" position="5"></nav-pager>');
    const button = rect(part(subject, 'first').querySelector('svg'));
    expect(await changedBy(button, () => (subject.position = 1), 1.3)).to.be.above(10);
    expect((await inkIn([button]))[0]).to.be.above(10);
  });

  it('a popover and a floating window have borders', async () => {
    const { tip, pane } = await show(
      `${WINDOW}<adorner-layer id="tip" for="start" placement="right" open>A long tip</adorner-layer>`,
    );
    for (const ink of await inkIn([edgeOf(part(tip, 'surface')), edgeOf(pane)])) expect(ink).to.be.above(50);
  });

  it('a splitter shows', async () => {
    const { subject } = await show(DOCK);
    expect((await inkIn([rect(subject)]))[0]).to.be.above(20);
  });

  it('a tile shows its grip, and that it is lifted', async () => {
    const { subject } = await show(TILES);
    await press('Tab');
    const { left, top, right, bottom } = rect(part(subject, 'grip'));
    expect((await inkIn([{ left, top, right: right - 3, bottom: bottom - 3 }]))[0]).to.be.above(10);
    expect(await changedBy(rect(subject), () => press(' '))).to.be.above(200);
  });

  for (const [tag, attributes] of [
    ['nav-toolbar', 'overflow="scroll" plain'],
    ['squeeze-stack', 'orientation="horizontal"'],
  ])
    it(`the thumb of a scrolling <${tag}> shows`, async () => {
      const children = '<i style="display: block; min-width: 100px; height: 30px"></i>'.repeat(8);
      const { subject } = await show(`<${tag} id="subject" ${attributes}>${children}</${tag}>`);
      expect((await inkIn([rect(subject)]))[0]).to.be.above(200);
    });

  it("each of a plot's series shows, and so does its swatch", async () => {
    const series = range(8, (index) => ({ id: `${index}`, x: [index + 0.1, index + 0.9], y: [0, 1] }));
    const { subject } = await show(PLOT, { series, legend: true });
    const area = rect(subject.shadowRoot.querySelector('.area'));
    const columns = range(8, (index) => ({
      ...area.toJSON(),
      left: area.left + (index * area.width) / 8,
      right: area.left + ((index + 1) * area.width) / 8,
    }));
    const swatches = [...part(subject, 'legend').querySelectorAll('.swatch')].map(rect);
    expect(swatches).to.have.length(8);
    for (const ink of await inkIn([...columns, ...swatches])) expect(ink).to.be.above(20);
  });

  it('a shape, its text and its handles show', async () => {
    const { subject } = await show(CANVAS);
    // A thin line is smoothed over two pixels, which lowers its contrast.
    const set = (settings) => changedBy(rect(subject), () => Object.assign(subject, settings), 2);
    expect(await set({ shapes: [box] }), 'outline').to.be.above(100);
    expect(await set({ shapes: [{ ...box, text: 'Hall' }] }), 'text').to.be.above(20);
    expect(await set({ selected: ['box'] }), 'handles').to.be.above(60);
  });

  it("a pressed button and an invalid field show, with the controls' theme", async () => {
    await useControlsTheme();
    const { subject, field } = await show('<button id="subject">Bold</button><p><input id="field" /></p>');
    expect(await changedBy(rect(subject), () => (subject.ariaPressed = 'true'), 2)).to.be.above(60);
    expect(await changedBy(rect(field), () => (field.ariaInvalid = 'true'))).to.be.above(60);
  });
});
