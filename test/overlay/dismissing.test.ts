import { sendMouse } from '@web/test-runner-commands';
import { click, expect, hover, isShown, mount, openFrame, part, record, settle, until } from '../support/index.js';

const ITEM = '<button id="item">Item</button>';
const OPENER = '<button id="opener">Open</button>';
const MENU = `<nav-menu id="layer" for="opener">${ITEM}</nav-menu>`;
const POPOVER = `<adorner-layer id="layer" for="opener" trigger="click">${ITEM}</adorner-layer>`;
const frame = (attributes = '') =>
  `<iframe id="frame" title="Frame" ${attributes} srcdoc="Text" style="position: absolute; left: 400px; top: 300px"></iframe>`;

async function mountFramed(markup) {
  const loaded = new Set();
  const note = ({ target }) => loaded.add(target);
  document.addEventListener('load', note, true);
  const made = await mount(markup);
  await until(() => [...made.box.querySelectorAll('iframe')].every((each) => loaded.has(each)));
  document.removeEventListener('load', note, true);
  await settle();
  return made;
}

/** The page gets no event for a click in a frame, so the caller waits for its result. */
async function clickUnseen(position) {
  await hover(position);
  await sendMouse({ type: 'click', position });
}

describe('a press in another frame', () => {
  for (const [name, markup, attributes] of [
    ['a menu', OPENER + MENU, ''],
    ['a popover', OPENER + POPOVER, 'sandbox'],
    [
      "a toolbar's menu",
      `<nav-toolbar id="bar" style="width: 60px"><button style="width: 99px">One</button>${ITEM}</nav-toolbar>`,
      '',
    ],
  ]) {
    it(`closes ${name}`, async () => {
      const { opener, bar, item } = await mountFramed(markup + frame(attributes));
      await click(opener ?? part(bar, 'more'));
      await until(() => isShown(item));
      await clickUnseen([500, 380]);
      await until(() => !isShown(item) && document.activeElement.id === 'frame');
    });
  }

  it('leaves open the popover that the frame is in, and closes it from that frame to another', async () => {
    const inner = '<iframe id="inner" title="Inner" srcdoc="Text"></iframe>';
    const made = await mountFramed(OPENER + POPOVER.replace(ITEM, inner) + frame());
    await click(made.opener);
    await made.layer.show();
    await clickUnseen([100, 100]);
    await until(() => document.activeElement === made.inner);
    await settle();
    expect(made.layer.open).to.be.true;
    await clickUnseen([500, 380]);
    await until(() => !made.layer.open);
  });

  it('closes a popover that opened while the frame had the focus', async () => {
    const { layer } = await mountFramed(OPENER + POPOVER + frame());
    // WebKit would take a click at the same point as in the last test for a double click.
    await clickUnseen([450, 340]);
    await until(() => document.activeElement.id === 'frame');
    await layer.show();
    await clickUnseen([520, 380]);
    await until(() => !layer.open);
  });

  it('closes a menu in a frame when it is in the page around that, and leaves the focus there', async () => {
    const view = await openFrame();
    const { box, layer, opener, field } = await mount(`<input id="field"><p>${OPENER}${MENU}</p>`);
    view.document.body.append(box.lastChild);
    await settle(view);
    opener.focus();
    opener.click();
    await until(() => view.document.activeElement.id === 'item');
    await click(field);
    await until(() => !layer.open);
    expect(document.activeElement.id).to.equal('field');
  });
});

describe('a native popover that holds the target', () => {
  for (const [name, markup] of [
    ['a menu', MENU],
    ['an adorner', POPOVER],
  ]) {
    it(`stays open on a click in ${name} that is declared outside it, and closes on one elsewhere`, async () => {
      const { panel, opener, item, layer } = await mount(`<div id="panel" popover>${OPENER}</div>${markup}`);
      const clicks = record(item, 'click');
      panel.showPopover();
      await click(opener);
      await until(() => isShown(item));
      await click(item);
      expect([clicks.length, isShown(panel), layer.open]).to.deep.equal([1, true, markup === POPOVER]);
      await click([20, 20]);
      expect([isShown(panel), layer.open]).to.deep.equal([false, false]);
    });
  }
});
