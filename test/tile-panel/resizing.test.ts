import { atRest, boxIn, line, offset, pointIn } from '../support/arranging.js';
import { drag, expect, hover, isShown, part, press, rect, until } from '../support/index.js';
import { COLUMNS, board, tile, tiles } from './tiles.js';

async function pull(target, dx, dy, atEach) {
  const grip = part(target.parentElement, 'grip');
  await hover(target);
  await until(() => isShown(grip) && Math.abs(rect(grip).bottom - rect(target).bottom) < 1);
  await drag(line(pointIn(grip), offset(pointIn(grip), dx, dy), 2), atEach);
  await atRest();
}

describe('resizing a tile', () => {
  it('goes by whole columns and rows, up to the column count', async () => {
    const { panel, a, b, resizes } = await board();
    await pull(a, 110, 70);
    expect([boxIn(panel, a), boxIn(panel, b)]).to.deep.equal([
      [0, 0, 200, 160],
      [200, 0, 100, 80],
    ]);
    await pull(a, 500, -130);
    expect(resizes).to.deep.equal([
      { key: 'a', width: 2, height: 2 },
      { key: 'a', width: 4, height: 1 },
    ]);
    expect(a.dataset.span).to.be.undefined;
  });

  it('keeps shares as shares, so that lines still fill', async () => {
    const shares = tiles('abc', 'data-width="1/3" data-height="50%"');
    const { panel, a, c, resizes } = await board(shares, 'style="width: 470px; height: 230px; gap: 10px"');
    await pull(a, 155, -38);
    expect(resizes).to.deep.equal([{ key: 'a', width: '2/3', height: '1/3' }]);
    expect([boxIn(panel, a), boxIn(panel, c)]).to.deep.equal([
      [0, 0, 310, 70],
      [0, 120, 150, 110],
    ]);
    panel.style.width = '590px';
    await until(() => Math.round(rect(a).width) === 390);
  });

  it('gives pixels to a tile that has a length or no size, and leaves the other direction alone', async () => {
    const { a, resizes } = await board(tile('a', 'data-width="100"', 'A<br>B<br>C'), 'style="width: 400px"');
    await pull(a, 50, 2);
    await pull(a, 0, 30);
    expect(resizes).to.deep.equal([
      { key: 'a', width: '150px', height: null },
      { key: 'a', width: '150px', height: '90px' },
    ]);
  });

  it('follows the pointer under a scale, and from right to left', async () => {
    const { a } = await board(undefined, COLUMNS, 'dir="rtl" style="width: 400px; scale: 0.5; transform-origin: 0 0"');
    await pull(a, -100, 0);
    expect(a.offsetWidth).to.equal(300);
  });

  it('is undone by Escape and by a cancelled event', async () => {
    const { panel, a, resizes } = await board();
    const before = panel.save();
    await pull(a, 200, 0, async ([x]) => {
      if (x < 250) return;
      await until(() => a.offsetWidth === 300);
      await press('Escape');
    });
    expect([a.offsetWidth, resizes.length]).to.deep.equal([100, 0]);
    panel.addEventListener('tile-resize', (event) => event.preventDefault());
    await pull(a, 200, 0);
    expect([a.offsetWidth, resizes.length, panel.save()]).to.deep.equal([100, 1, before]);
  });

  it("holds until the page changes that tile's own setting", async () => {
    const { panel, a } = await board();
    await pull(a, 100, 80);
    a.dataset.span = '3';
    await panel.updateComplete;
    await until(() => a.offsetWidth === 300);
    expect(a.offsetHeight).to.equal(160);
  });

  it('takes the grip away when the focus leaves', async () => {
    const { panel, a } = await board();
    await hover([innerWidth - 2, innerHeight - 2]);
    a.focus();
    await until(() => isShown(part(panel, 'grip')));
    a.blur();
    expect(isShown(part(panel, 'grip'))).to.equal(false);
  });

  it('takes the grip away when what has the focus is removed', async () => {
    const { panel, a } = await board();
    await hover([innerWidth - 2, innerHeight - 2]);
    const field = a.appendChild(document.createElement('input'));
    field.focus();
    await until(() => isShown(part(panel, 'grip')));
    field.remove();
    await until(() => !isShown(part(panel, 'grip')));
  });

  it('gives shares no less height while the grip shows, from right to left', async () => {
    const { panel, a } = await board('<div id="a" data-width="50%" data-height="50%"></div>', 'dir="rtl"');
    a.focus();
    await until(() => isShown(part(panel, 'grip')));
    panel.style.height = '200px';
    await until(() => a.offsetHeight === 100);
  });

  it('has no grip unless the panel is resizable', async () => {
    const { panel, a } = await board();
    await hover(a);
    await until(() => isShown(part(panel, 'grip')));
    panel.resizable = false;
    await until(() => !isShown(part(panel, 'grip')));
  });
});
