import { boxIn, expectRefusals, fixture } from '../support/arranging.js';
import { expect, insert, press, range, settle, takeWarnings } from '../support/index.js';
import { board, seen, tile, tiles } from './tiles.js';

const SHARES = 'style="width: 400px; height: 300px"';
const state = (...tiles) => ({ version: 1, element: 'tile-panel', tiles });

describe("a tile panel's saved layout", () => {
  it('of version 1 opens whole, in shares and in columns', async () => {
    const text = await fixture('tile-panel-1');
    const { panel, a, c, moves, resizes } = await board(tiles('abc', 'data-height="20"'), SHARES);
    panel.restore(`\ufeff${text}`);
    expect([boxIn(panel, c), boxIn(panel, a)]).to.deep.equal([
      [0, 0, 200, 100],
      [200, 0, 120, 80],
    ]);
    const expected = JSON.parse(text);
    Object.assign(expected.tiles[1], { width: '1/4' });
    Object.assign(expected.tiles[3], { height: '20px' });
    expect(panel.save()).to.deep.equal(expected);
    panel.columnWidth = 100;
    await panel.updateComplete;
    expect([c.offsetWidth, moves, resizes]).to.deep.equal([200, [], []]);
  });

  it('keeps a place for a tile that comes later, and puts those that it does not name last', async () => {
    const { panel } = await board(tiles('zabc', 'data-height="20" data-width="10"'), SHARES);
    panel.restore(await fixture('tile-panel-1'));
    expect(panel.order).to.deep.equal([...'cabz']);
    panel.insertAdjacentHTML('beforeend', '<div id="x" data-key="later"></div>');
    await settle();
    expect([seen(panel), panel.lastElementChild.offsetWidth]).to.deep.equal(['cxabz', 100]);
  });

  it('can be restored before there are any tiles, or a page', async () => {
    const panel = Object.assign(document.createElement('tile-panel'), { columnWidth: 100 });
    panel.restore(state({ key: 'b', span: 2 }, { key: 'a' }));
    insert('').append(panel);
    for (const id of 'ab') {
      panel.insertAdjacentHTML('beforeend', tile(id, '', id));
      await settle();
    }
    expect(seen(panel)).to.equal('ba');
  });

  it("with no tiles brings back the page's layout", async () => {
    const { panel, a } = await board();
    panel.restore(state({ key: 'c' }, { key: 'a', span: 3 }));
    panel.restore(state());
    expect([seen(panel), a.offsetWidth]).to.deep.equal(['abcdef', 100]);
  });

  it('gives a tile the least size instead of none, unless the page gave that size', async () => {
    const { panel, a, b, c } = await board(tiles('ab') + tile('c', 'data-width="10"'), SHARES);
    panel.restore(
      state(
        { key: 'a', width: '0', height: '0em' },
        { key: 'b', width: '0%', height: '0/1' },
        { key: 'c', width: '10px' },
      ),
    );
    expect([a, b].flatMap((each) => [each.offsetWidth, each.offsetHeight])).to.deep.equal([32, 32, 33, 25]);
    expect(c.offsetWidth).to.equal(10);
  });

  it('is current in a listener', async () => {
    const { panel, a } = await board(tiles('ab'));
    let saved;
    panel.addEventListener('tile-move', () => (saved = panel.save()));
    a.focus();
    await press(' ', 'ArrowRight', 'Shift+ArrowRight', ' ');
    expect(saved).to.deep.equal(state({ key: 'b' }, { key: 'a', span: 2 }));
  });

  it('leaves out, with a warning, tiles that have no key of their own', async () => {
    const { panel } = await board('<div data-key="__proto__"></div><div></div><div data-key="__proto__"></div>');
    expect(panel.save()).to.deep.equal(state({ key: '__proto__' }));
    expect(takeWarnings()).to.deep.equal([
      '<tile-panel> cannot save 2 of its children: each needs a data-key or an id of its own.',
    ]);
  });

  it('is refused by its cause, and then nothing changes', async () => {
    const { panel } = await board();
    const good = { key: 'f', span: 2 };
    await expectRefusals(panel, [
      [JSON.stringify(state(good)).slice(0, -3), /not valid JSON, or is cut short/],
      [null, /state must be an object, not null/],
      ['[]', /state must be an object/],
      [{ ...state(), version: 2 }, /version 2, newer than version 1/],
      [{ ...state(), version: '1' }, /state.version must be a whole number/],
      [{ version: 1, element: 'dock-panel', children: [] }, /saved by "dock-panel"/],
      [{ ...state(), tiles: {} }, /state.tiles must be an array/],
      [state(good, { key: 'a', span: Infinity }), /tiles\[1\].span must be .* not Infinity/],
      [JSON.stringify(state(good, { key: 'a', span: NaN })), /tiles\[1\].span must be .* not null/],
      [state(good, { key: 'a', span: '2' }), /tiles\[1\].span/],
      [state(good, { key: 'a', width: '1/0' }), /tiles\[1\].width must be a share/],
      [state(good, { key: 'a', width: '1px; color: red' }), /tiles\[1\].width/],
      [state(good, { span: 1 }), /tiles\[1\].key .* is missing/],
      [state(good, good), /repeats the key "f"/],
      [{ ...state(), tiles: range(100_001, (key) => ({ key: `${key}` })) }, /more than 100,000/],
    ]);
  });
});
