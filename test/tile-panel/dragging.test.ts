import { clientRectOf } from '../../components/dom/client-rect.js';
import { ancestorsOf } from '../../components/dom/tree.js';
import { FILLING_SCROLLER, addLiveContent, atRest, boxIn, line, offset, pointIn } from '../support/arranging.js';
import {
  click,
  drag,
  expect,
  focused,
  frame,
  isShown,
  mount,
  part,
  press,
  range,
  record,
  rect,
  settle,
  touch,
  type,
  until,
} from '../support/index.js';
import { COLUMNS, board, seen, tile, tiles } from './tiles.js';

const carry = async (from, to, atEach) => {
  await drag(line(pointIn(from), pointIn(to)), atEach);
  await atRest();
};
const isCarrying = (panel) => isShown(part(panel, 'placeholder'));

describe('dragging a tile', () => {
  it('reorders what is shown, reports it once, and leaves the children where they are', async () => {
    const { panel, a, c, moves } = await board();
    await carry(a, c);
    expect(seen(panel)).to.equal('bcadef');
    expect(moves).to.deep.equal([{ key: 'a', from: 0, to: 2, order: [...'bcadef'] }]);
    expect(panel.order).to.deep.equal([...'bcadef']);
    expect([...panel.children].map(({ id }) => id).join('')).to.equal('abcdef');
    expect(a.getAttributeNames()).not.to.include.members(['style']);
    await carry(a, panel.children[1]);
    expect(seen(panel)).to.equal('abcdef');
  });

  for (const [name, around] of Object.entries({
    'as it is': '',
    'under a scale': 'style="scale: 0.6; transform-origin: 0 0"',
    'from right to left': 'dir="rtl" style="width: 500px"',
  })) {
    it(`keeps it under the pointer ${name}`, async () => {
      const { panel, a, f } = await board(tiles('abcdefgh'), COLUMNS, around);
      const [start, before] = [pointIn(a, 0.3, 0.3), rect(a)];
      await drag(line(start, pointIn(f, 0.3, 0.3)), async ([x, y]) => {
        await until(() => Math.hypot(rect(a).x - before.x - x + start[0], rect(a).y - before.y - y + start[1]) < 1.5);
        expect(rect(a).width).to.be.closeTo(before.width, 0.5);
      });
      await atRest();
      expect(seen(panel)).to.equal('bcdefagh');
    });
  }

  // The points are worked out by hand, because older WebKit leaves the zoom out of rectangles.
  it('keeps it under the pointer under a zoom, in a scrolled page', async () => {
    const { panel, a } = await board(tiles('abcdefgh'), COLUMNS, 'style="zoom: 1.5; padding: 200px 20px 900px"');
    scrollTo(0, 240);
    await drag(line([60, 90], [210, 210]), async ([x, y]) => {
      await until(() => Math.hypot(clientRectOf(a).x + 30 - x, clientRectOf(a).y + 30 - y) < 2);
    });
    await atRest();
    expect(seen(panel)).to.equal('bcdefagh');
    await drag(line([174, 174], [324, 174]));
    expect(panel.save().tiles[0]).to.deep.equal({ key: 'b', span: 2 });
  });

  it('keeps the scroll position of a box that fills it', async () => {
    const content = '<h2 id="title" data-handle style="position: absolute; margin: 0">Log</h2>' + FILLING_SCROLLER;
    const { panel, title, scroller } = await board(tile('a', '', content) + tiles('bcdef'));
    scroller.scrollTop = 3000;
    await drag(line(pointIn(title), [250, 20]), () => until(() => scroller.offsetHeight === 80));
    await atRest();
    expect([panel.order.indexOf('a'), scroller.scrollTop]).to.deep.equal([2, 3000]);
  });

  it('ends when the button is found to be up', async () => {
    const { panel, a, c, moves } = await board();
    let pointerId;
    panel.addEventListener('pointerdown', (event) => ({ pointerId } = event));
    await drag([pointIn(a), pointIn(c)], async () => {
      await until(() => isCarrying(panel));
      // No driver can lose a release.
      const init = { pointerId, pointerType: 'mouse', buttons: 0, clientX: 50, clientY: 120, bubbles: true };
      panel.dispatchEvent(new PointerEvent('pointermove', init));
      expect([isCarrying(panel), moves.map(({ to }) => to)]).to.deep.equal([false, [2]]);
    });
  });

  it('works with shares', async () => {
    const shares = tiles('abcdef', 'data-width="1/3" data-height="1/2"');
    const { panel, b, f } = await board(shares, 'style="width: 400px; height: 210px; gap: 10px"');
    await carry(f, b);
    expect(seen(panel)).to.equal('afbcde');
    expect(boxIn(panel, f)).to.deep.equal([137, 0, 127, 100]);
  });

  it('has the others glide aside before the drop', async () => {
    const { panel, a, b } = await board(undefined, COLUMNS, 'style="--mullion-motion-duration: 100s"');
    await drag([pointIn(a), pointIn(b)], async () => {
      await until(() => b.getAnimations().length === 1);
      expect(rect(b).left).to.be.closeTo(100, 10);
      b.getAnimations()[0].finish();
      expect(rect(b).left).to.equal(0);
      expect(boxIn(panel, part(panel, 'placeholder'))).to.deep.equal([100, 0, 100, 80]);
    });
  });

  it('does not flicker over a larger tile', async () => {
    const { panel, a } = await board(tile('a') + tile('b', 'data-span="3"') + tiles('cd'));
    const places = [];
    const trembling = range(30, (step) => [70 + step * 10 + (step % 2 ? -12 : 0), 40]);
    await drag([pointIn(a), ...trembling], async () => {
      await frame();
      const { left } = rect(part(panel, 'placeholder'));
      if (places.at(-1) !== left) places.push(left);
    });
    expect(places).to.deep.equal([0, 300]);
  });

  it('scrolls the panel near its edge, and stops at the end', async () => {
    const many = tiles(range(40, (index) => `t${index}`));
    const { panel, t1 } = await board(
      many,
      'column-width="90" style="width: 400px; height: 240px; grid-auto-rows: 80px"',
    );
    await drag([pointIn(t1), [150, 120], [150, 235]], async ([, y]) => {
      if (y < 200) return expect(panel.scrollTop).to.equal(0);
      await until(() => panel.scrollTop === 560);
      await settle();
      expect([panel.scrollHeight, Math.round(rect(t1).top)]).to.deep.equal([800, 195]);
    });
    expect(panel.order.indexOf('t1')).to.equal(37);
  });

  it('puts all back on Escape, and when the move is cancelled', async () => {
    const { panel, a, c, moves } = await board();
    await drag([pointIn(a), pointIn(c)], async () => {
      await until(() => isCarrying(panel));
      await press('Escape');
    });
    await atRest();
    expect([seen(panel), moves.length]).to.deep.equal(['abcdef', 0]);
    panel.addEventListener('tile-move', (event) => event.preventDefault());
    await carry(a, c);
    expect([seen(panel), panel.order.join(''), moves.length]).to.deep.equal(['abcdef', 'abcdef', 1]);
  });

  it('does nothing unless the panel is reorderable', async () => {
    const { panel, a, c } = await board();
    panel.reorderable = false;
    await carry(a, c);
    expect(seen(panel)).to.equal('abcdef');
  });

  it('leaves buttons, fields and text selection working', async () => {
    const content = '<button id="button">Go</button><input id="field" size="4"><br><span id="words">some words</span>';
    const { panel, a, b, button, field, words } = await board(
      tile('a', 'data-span="2"', content) + tile('b', 'data-span="2"'),
    );
    const clicks = record(a, 'click');
    await click(button);
    expect(clicks).to.have.length(1);
    await click(field);
    await type('a b');
    expect(field.value).to.equal('a b');
    await carry(field, b);
    await drag(line(offset(pointIn(words, 0), 1), offset(pointIn(words, 1), 8)));
    await until(() => getSelection().toString().trim() === 'some words');
    expect(seen(panel)).to.equal('ab');
    await click(b);
    getSelection().removeAllRanges();
    await carry(words, b);
    expect([seen(panel), getSelection().toString()]).to.deep.equal(['ba', '']);
  });

  it('is no click on a tile that is a button', async () => {
    const { panel, a, b } = await board('<button id="a">A</button><button id="b">B</button>');
    const clicks = record(panel, 'click');
    await carry(a, b);
    expect([seen(panel), clicks.length]).to.deep.equal(['ba', 0]);
    const own = record(a, 'click');
    await click(a);
    expect(own).to.have.length(1);
  });

  for (const isInShadow of [false, true]) {
    it(`takes only the handle${isInShadow ? ", which may be in the tile's shadow root" : ''}`, async () => {
      const { panel, a, c } = await board();
      const root = isInShadow ? a.attachShadow({ mode: 'open' }) : a;
      root.innerHTML = '<div data-handle style="height: 20px">Title</div>';
      await carry(a, c);
      expect(seen(panel)).to.equal('abcdef');
      await carry(root.firstChild, c);
      expect(seen(panel)).to.equal('bcadef');
    });
  }

  it('goes on over an iframe, and keeps frames, focus, text and scroll positions', async () => {
    const { panel, a, c } = await board(
      tile('a', '', '<div data-handle style="height: 10px"></div>') + tiles('bcd'),
      'column-width="100" style="width: 400px; grid-auto-rows: 140px"',
    );
    const [own, other] = [await addLiveContent(a), await addLiveContent(c)];
    other.iframe.style.cssText = 'width: 100px; height: 60px; border: 0';
    own.input.focus();
    // The first move is already over the frame.
    await drag([pointIn(a.firstChild), pointIn(other.iframe, 0.5, 0.1), pointIn(other.iframe, 0.5, 0.3)]);
    await atRest();
    expect(seen(panel)).to.equal('bcad');
    own.expectKept();
    other.expectKept();
    expect(focused() === own.input).to.be.true;
  });

  for (const [what, happen] of Object.entries({
    'the tile is removed': ({ a }) => a.remove(),
    'the tile is hidden': ({ a }) => (a.hidden = true),
    'the pointer is cancelled': ({ panel }, pointerId) =>
      // No driver can cancel a mouse.
      panel.dispatchEvent(new PointerEvent('pointercancel', { pointerId, bubbles: true })),
    'the panel is moved': ({ panel, box }) => box.append(panel),
    'a layout is restored': ({ panel }) => panel.restore(panel.save()),
  })) {
    it(`ends cleanly when ${what}`, async () => {
      const made = await board();
      const { panel, a, b, c, d, moves } = made;
      let pointerId;
      panel.addEventListener('pointerdown', (event) => ({ pointerId } = event));
      await drag([pointIn(a), pointIn(c)], async () => {
        await until(() => isCarrying(panel));
        happen(made, pointerId);
        await until(() => !isCarrying(panel));
      });
      await atRest();
      expect([seen(panel).replace(/^a/, ''), moves.length]).to.deep.equal(['bcdef', 0]);
      await carry(b, d);
      expect(seen(panel).replace(/^a/, '')).to.equal('cdbef');
    });
  }

  it('goes on when other tiles come and go', async () => {
    const { panel, a, c, f } = await board();
    await drag([pointIn(a), pointIn(c)], async () => {
      await until(() => isCarrying(panel));
      f.remove();
      panel.insertAdjacentHTML('beforeend', tile('g'));
      await settle();
    });
    await atRest();
    expect(seen(panel)).to.equal('bcadeg');
  });

  it('moves only the innermost tile of nested panels', async () => {
    const inner = `<tile-panel id="inner" reorderable column-width="90" style="grid-auto-rows: 60px">${tiles('xy')}</tile-panel>`;
    const made = await board(tile('a', 'data-span="2"', inner) + tiles('bc'));
    await carry(made.x, made.c);
    expect([seen(made.panel), seen(made.inner)]).to.deep.equal(['abc', 'yx']);
  });
});

describe('a finger on a tile', () => {
  const TALL = 'column-width="90" style="width: 400px; height: 240px; grid-auto-rows: 80px"';

  it('does not drag by a swipe, which scrolls', async () => {
    const { panel, t9, moves } = await board(tiles(range(40, (index) => `t${index}`)), TALL);
    const finger = await touch(t9);
    for (const dy of [-20, -60, -120]) await finger.move(0, dy);
    await settle();
    expect(isCarrying(panel)).to.be.false;
    await finger.lift();
    // Only Chromium's driver has a finger that scrolls.
    if (navigator.userAgent.includes('Chrome')) await until(() => panel.scrollTop > 50);
    expect(moves).to.be.empty;
  });

  it('drags after a long press', async () => {
    const { panel, t9 } = await board(tiles(range(40, (index) => `t${index}`)), TALL);
    const finger = await touch(t9);
    await until(() => isCarrying(panel));
    for (const dy of [-20, -60, -80]) await finger.move(0, dy);
    await finger.lift();
    await until(() => panel.order.indexOf('t9') === 5);
    expect(panel.scrollTop).to.equal(0);
  });

  it('drags a handle at once', async () => {
    const { panel, handle } = await board(tile('a', '', '<div id="handle" data-handle>Title</div>') + tiles('bcdef'));
    const finger = await touch(handle);
    for (const dx of [30, 120, 200]) await finger.move(dx, 0);
    await finger.lift();
    await until(() => panel.order.join('') === 'bcadef');
  });

  it('selects no text while it is held, even with no selectstart event', async () => {
    const { panel, a } = await board(tile('a', '', 'Text') + tiles('bc'));
    // In Firefox, the computed value of an element does not show that an ancestor forbids selection.
    const selectable = () => [a, ...ancestorsOf(a)].every((each) => getComputedStyle(each).webkitUserSelect !== 'none');
    const finger = await touch(a);
    const wasSelectable = selectable();
    await finger.lift();
    expect(wasSelectable).to.be.false;
    await until(() => selectable() && !isCarrying(panel));
  });

  for (const content of ['', '<div data-handle>Title</div>']) {
    it(`resizes at once by the corner of a tile ${content ? 'with' : 'without'} a handle`, async () => {
      const { resizes } = await board(tile('a', '', content) + tiles('bc'));
      const finger = await touch([92, 72]);
      for (const dx of [30, 100]) await finger.move(dx, 0);
      await finger.lift();
      await until(() => resizes.length > 0);
      expect(resizes).to.deep.equal([{ key: 'a', width: 2, height: 1 }]);
    });
  }

  it('resizes by the corner of a tile that it has tapped', async () => {
    const { panel, a, resizes } = await board();
    await (await touch(a)).lift();
    await until(() => isShown(part(panel, 'grip')));
    const finger = await touch(part(panel, 'grip'));
    for (const dx of [30, 100]) await finger.move(dx, 0);
    await finger.lift();
    await until(() => resizes.length > 0);
    expect(resizes).to.deep.equal([{ key: 'a', width: 2, height: 1 }]);
  });
});

it('a panel that is not editable writes nothing on its tiles', async () => {
  const { panel, a } = await mount(`<tile-panel id="panel" reorderable>${tile('a')}</tile-panel>`);
  expect([a.tabIndex, a.role]).to.deep.equal([0, 'group']);
  panel.reorderable = false;
  await panel.updateComplete;
  expect(a.getAttributeNames()).to.deep.equal(['id']);
});

it('the focus and scroll positions survive each change of mode', async () => {
  const content = tile('a', 'data-width="100" data-height="80"', FILLING_SCROLLER) + tiles('bc', 'data-span="3"');
  const { panel, a, scroller } = await board(content);
  a.focus();
  scroller.scrollTop = 3000;
  for (const settings of [
    { dense: true },
    { columnWidth: null },
    { columnWidth: 90 },
    { reorderable: false, resizable: false },
  ]) {
    Object.assign(panel, settings);
    await settle();
    expect([focused().id, scroller.scrollTop], JSON.stringify(settings)).to.deep.equal(['a', 3000]);
  }
  a.blur();
  expect(a.hasAttribute('tabindex')).to.be.false;
});
