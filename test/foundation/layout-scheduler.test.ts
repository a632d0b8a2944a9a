import '../../components/index.js';
import { expect, mount, settle, until } from '../support/index.js';

describe('the layout scheduler', () => {
  it('notices a size that comes back before the next frame', async () => {
    const { frame, panel } = await mount(
      '<div id="frame" style="width: 400px"><tile-panel id="panel" column-width="100px"><p>A</p></tile-panel></div>',
    );
    await settle();
    expect(panel.columnCount).to.equal(4);
    frame.style.width = '200px';
    panel.dense = true;
    await panel.updateComplete;
    expect(panel.columnCount).to.equal(2);
    frame.style.width = '400px';
    await until(() => panel.columnCount === 4);
  });
});
