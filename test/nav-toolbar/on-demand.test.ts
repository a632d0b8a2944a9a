import { expect, isShown, part, rect, record, settle, takeWarnings, until } from '../support/index.js';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { openModules } from '../support/on-demand.js';
import { button, buttons, ids, showing } from './toolbar.js';

const MENU = /nav-toolbar\/features\/overflow-menu\./;
const ONLY_FOR_THE_MENU = /features\/|overlay\/(position|anchor-|floating)/;

function insertToolbar(view, width, children = buttons('abcd')) {
  const box = view.document.body.appendChild(view.document.createElement('div'));
  box.innerHTML = `
    <style>body { margin: 0 } nav-toolbar::part(more) { width: 30px; height: 30px }</style>
    <nav-toolbar plain label="Tools" style="gap: 0; width: ${width}px">${children}</nav-toolbar>
    <input>`;
  const toolbar = box.querySelector('nav-toolbar');
  return { toolbar, field: box.querySelector('input'), more: part(toolbar, 'more'), menu: part(toolbar, 'menu') };
}

async function openToolbar(width, options, children) {
  const page = await openModules(['elements/nav-toolbar/index.js'], options);
  return { ...page, ...insertToolbar(page.view, width, children) };
}

/** Returns a toolbar that shows `a` and `b`, while the server holds back the menu's code. */
async function openWaitingToolbar(options = {}) {
  const page = await openToolbar(160, { hold: MENU, ...options });
  await until(() => page.requested().some((path) => MENU.test(path)));
  const arrive = async () => {
    await page.release();
    await page.toolbar.updateComplete;
    await settle(page.view);
  };
  return { ...page, arrive };
}

/** Sends real input, and waits until the iframe has received its last event. */
async function delivered(view, type, action) {
  const events = record(view, type);
  await action();
  await until(() => events.length > 0, type);
}

function clickIn(view, target) {
  const [outer, { x, y, width, height }] = [rect(view.frameElement), rect(target)];
  const position = [outer.x + x + width / 2, outer.y + y + height / 2].map(Math.round);
  return delivered(view, 'click', () => sendMouse({ type: 'click', position }));
}

const pressIn = (view, press) => delivered(view, 'keyup', () => sendKeys({ press }));

describe('<nav-toolbar> as an ES module', () => {
  it('fetches the menu only when an item overflows, and before any press', async () => {
    const { toolbar, more, menu, requested } = await openToolbar(400);
    await toolbar.updateComplete;
    expect(showing(toolbar)).to.equal('abcd');
    expect(requested().filter((path) => ONLY_FOR_THE_MENU.test(path))).to.deep.equal([]);

    toolbar.style.width = '160px';
    await until(() => requested().some((path) => MENU.test(path)));
    await toolbar.updateComplete;
    more.click();
    expect(more.ariaExpanded).to.equal('true');
    await until(() => toolbar.ownerDocument.activeElement.id === 'c');
    expect(rect(menu).top).to.be.closeTo(rect(more).bottom + 6, 1);
  });

  it('shows the right items while the menu loads, and `updateComplete` waits for it', async () => {
    const { view, toolbar, more, menu, arrive } = await openWaitingToolbar();
    const changes = record(toolbar, 'overflow-change');
    let isComplete = false;
    toolbar.updateComplete.then(() => (isComplete = true));
    await settle(view);
    expect([showing(toolbar), ids(toolbar.overflowItems), isShown(more)]).to.deep.equal(['ab', 'cd', true]);
    expect(isComplete).to.equal(false);
    await arrive();
    expect([isComplete, showing(toolbar), isShown(menu), changes]).to.deep.equal([true, 'ab', false, []]);
  });

  for (const [key, expected] of Object.entries({ Enter: 'c', ArrowDown: 'c', ArrowUp: 'd' })) {
    it(`keeps ${key} on the more button until the menu arrives`, async () => {
      const { view, more, menu, arrive } = await openWaitingToolbar();
      more.focus();
      await pressIn(view, key);
      expect([more.ariaExpanded, isShown(menu)]).to.deep.equal(['false', false]);
      await arrive();
      expect([more.ariaExpanded, view.document.activeElement.id]).to.deep.equal(['true', expected]);
    });
  }

  it('opens for a click that the user repeated because nothing showed', async () => {
    const { view, toolbar, more, arrive } = await openWaitingToolbar();
    await clickIn(view, more);
    await clickIn(view, more);
    await arrive();
    expect([showing(toolbar), view.document.activeElement.id]).to.deep.equal(['abcd', 'c']);
    await pressIn(view, 'Escape');
    await until(() => showing(toolbar) === 'ab');
  });

  it('opens for a script that clicks straight after inserting the toolbar', async () => {
    const { view } = await openModules(['elements/nav-toolbar/index.js']);
    const { toolbar, more, menu } = insertToolbar(view, 160);
    more.click();
    await toolbar.updateComplete;
    expect(more.ariaExpanded).to.equal('true');
    await until(() => isShown(menu) && view.document.activeElement.id === 'c');
  });

  const CANCELLATIONS = {
    Escape: ({ view }) => pressIn(view, 'Escape'),
    'a press outside': ({ view, field }) => clickIn(view, field),
    'a move of the focus': ({ view }) => pressIn(view, 'Tab'),
    'the removal of the toolbar': ({ toolbar, field }) => field.before(toolbar),
    'an end to the overflow': async ({ toolbar }) => {
      toolbar.style.width = '400px';
      await until(() => toolbar.overflowItems.length === 0);
      // The last item has the focus now, which would keep it in the bar.
      toolbar.firstChild.focus();
      toolbar.style.width = '160px';
      await until(() => toolbar.overflowItems.length === 2);
    },
  };
  for (const [name, cancel] of Object.entries(CANCELLATIONS)) {
    it(`forgets an early press after ${name}`, async () => {
      const page = await openWaitingToolbar();
      page.more.focus();
      await pressIn(page.view, 'Enter');
      await cancel(page);
      const focused = page.view.document.activeElement;
      await page.arrive();
      expect([page.more.ariaExpanded, showing(page.toolbar)]).to.deep.equal(['false', 'ab']);
      expect(page.view.document.activeElement === focused).to.equal(true);
    });
  }

  it("keeps the menu's styles in another document", async () => {
    const { view, toolbar, more, menu } = await openToolbar(160);
    await toolbar.updateComplete;
    const frame = Object.assign(view.document.createElement('iframe'), { src: '/test/support/empty.html' });
    await new Promise((resolve) => view.document.body.appendChild(frame).addEventListener('load', resolve));
    const other = frame.contentWindow;
    other.document.body.append(toolbar);
    await toolbar.updateComplete;
    more.click();
    await until(() => isShown(menu));
    expect(other.getComputedStyle(menu).display).to.equal('flex');
  });

  it('warns once and wraps every item if the menu cannot be fetched', async () => {
    const children = buttons('abc') + button('d', 'data-overflow="always"');
    const { view, toolbar, more } = await openToolbar(160, { fail: MENU }, children);
    await toolbar.updateComplete;
    expect([showing(toolbar), toolbar.overflowItems.length, isShown(more)]).to.deep.equal(['abcd', 0, false]);
    for (const item of toolbar.children) expect(rect(item).right).to.be.at.most(rect(toolbar).right);
    expect(toolbar.overflow).to.equal('menu');
    toolbar.children[0].focus();
    await pressIn(view, 'End');
    expect(view.document.activeElement.id).to.equal('d');

    const second = insertToolbar(view, 160).toolbar;
    const changes = record(second, 'overflow-change');
    await second.updateComplete;
    expect([showing(second), changes]).to.deep.equal(['abcd', []]);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<nav-toolbar> could not load its code for the overflow menu');
  });

  it('keeps the focus in the toolbar if the fetch fails after a press', async () => {
    const { view, toolbar, more, arrive } = await openWaitingToolbar({ fail: MENU });
    more.focus();
    await pressIn(view, 'Enter');
    await arrive();
    expect([showing(toolbar), view.document.activeElement.id]).to.deep.equal(['abcd', 'd']);
    expect(takeWarnings()).to.have.length(1);
  });
});
