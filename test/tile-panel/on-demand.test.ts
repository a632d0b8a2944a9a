import { sendKeys } from '@web/test-runner-commands';
import { spoken } from '../support/arranging.js';
import { drag, expect, part, record, rect, settle, takeWarnings, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';
import { COLUMNS, seen, tile, tiles } from './tiles.js';

const EDITING = /tile-panel\/features\/editing\.(js|ts)/;
const SAVED = { version: 1, element: 'tile-panel', tiles: [{ key: 'c', span: 2 }, { key: 'a' }, { key: 'b' }] };

async function openPanel(attributes, options = {}, content = tiles('abc')) {
  const page = await openModules(['elements/tile-panel/index.js'], options);
  const { document } = page.view;
  document.body.innerHTML = `<tile-panel ${COLUMNS} ${attributes}>${content}</tile-panel>`;
  const panel = document.querySelector('tile-panel');
  const editingFiles = () =>
    page.requested().filter((path) => /features\/|input\/drag\.js|tile-panel\/messages/.test(path));
  return { ...page, panel, editingFiles, a: document.getElementById('a') };
}

function expectRestores(panel) {
  panel.restore(SAVED);
  expect([panel.order.join(''), seen(panel), rect(panel.lastElementChild).width]).to.deep.equal(['cab', 'cab', 200]);
  expect(JSON.stringify(panel.save())).to.equal(JSON.stringify(SAVED));
}

describe('the editing code of a tile panel', () => {
  it('is not fetched to lay out, save or restore', async () => {
    const { panel, editingFiles } = await openPanel('dense');
    expectRestores(panel);
    await panel.updateComplete;
    expect(editingFiles()).to.deep.equal([]);
  });

  for (const name of ['reorderable', 'resizable']) {
    it(`is there when updateComplete resolves after ${name} is set`, async () => {
      const { panel, a } = await openPanel('');
      await panel.updateComplete;
      panel[name] = true;
      await panel.updateComplete;
      expect([a.tabIndex, a.ariaDescription]).to.deep.equal([0, 'Press Space to lift it.']);
    });
  }

  it('brings its keys, words and styles', async () => {
    const { view, panel, a } = await openPanel('reorderable');
    const moves = record(panel, 'tile-move');
    await panel.updateComplete;
    view.focus();
    a.focus();
    const pressInFrame = async (key) => {
      const released = new Promise((resolve) => view.addEventListener('keyup', resolve, { once: true }));
      await sendKeys({ press: key });
      await released;
    };
    await pressInFrame(' ');
    expect(view.getComputedStyle(a).boxShadow).not.to.equal('none');
    await pressInFrame('ArrowRight');
    await pressInFrame('Enter');
    expect(spoken(panel)).to.equal('a dropped. Position 2 of 3.');
    expect(moves.map(({ order }) => order.join(''))).to.deep.equal(['bac']);
  });

  it('keeps the layout, the focus, typed text and the scroll position when it arrives', async () => {
    const content = tile('a', '', '<input aria-label="Text" size="3">') + tiles('bc');
    const { view, panel, a, editingFiles, release } = await openPanel('resizable', { hold: EDITING }, content);
    const input = a.firstElementChild;
    let isComplete = false;
    void panel.updateComplete.then(() => (isComplete = true));
    panel.style.cssText += 'height: 50px; overflow: hidden';
    expectRestores(panel);
    view.focus();
    input.focus();
    input.value = 'typed';
    panel.scrollTop = 10;
    await until(() => editingFiles().length > 0);
    await settle(view);
    expect([isComplete, a.hasAttribute('tabindex')]).to.deep.equal([false, false]);

    await release();
    await until(() => isComplete);
    expect([seen(panel), input.value, panel.scrollTop]).to.deep.equal(['cab', 'typed', 10]);
    expect(view.document.activeElement === input).to.equal(true);
    expect(rect(part(panel, 'grip')).right).to.equal(rect(a).right);
  });

  it('takes over a drag that began while it was loading', async () => {
    const { panel, release } = await openPanel('reorderable', { hold: EDITING });
    await drag(
      [
        [50, 40],
        [70, 40],
        [200, 40],
        [250, 40],
      ],
      async ([x]) => {
        if (x !== 70) return;
        await release();
        await panel.updateComplete;
      },
    );
    await until(() => panel.order.join('') === 'bca');
  });

  for (const [what, undo] of [
    ['the setting is taken away', (panel) => (panel.reorderable = false)],
    ['the panel is removed', (panel) => panel.remove()],
  ]) {
    it(`leaves the tiles alone if ${what} while it loads`, async () => {
      const { panel, a, release } = await openPanel('reorderable', { hold: EDITING });
      undo(panel);
      await release();
      await panel.updateComplete;
      expect(a.getAttributeNames()).to.deep.equal(['id']);
    });
  }

  it('is missed with one warning if it cannot be fetched, and all else works', async () => {
    const { panel, a } = await openPanel('reorderable', { fail: EDITING });
    await panel.updateComplete;
    panel.resizable = true;
    await panel.updateComplete;
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(String(warnings[0])).to.include('moving and resizing tiles');
    expect(a.getAttributeNames()).to.deep.equal(['id']);
    expectRestores(panel);
  });

  it('is not needed to see children that changed while the panel was out of the page', async () => {
    const { view, panel, a } = await openPanel('');
    await panel.updateComplete;
    panel.remove();
    a.dataset.span = '3';
    view.document.body.append(panel);
    await panel.updateComplete;
    expect(rect(a).width).to.equal(300);
  });
});
