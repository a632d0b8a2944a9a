import '../layout-panel/panels.js';
import { expect, mount, settle } from '../support/index.js';

function widthOf(node) {
  const range = new Range();
  range.selectNodeContents(node);
  return range.getBoundingClientRect().width;
}

for (const tag of ['wrap-panel', 'tile-panel', 'nav-toolbar', 'dock-panel', 'scroll-surface', 'shape-canvas']) {
  it(`what the page moves out of a <${tag}> shows in its new place`, async () => {
    const { from, to } =
      await mount(`<${tag} id="from"><p data-x="0"><b>a</b></p><p data-x="0"><b>b</b></p>c<p><b>d</b></p><p><b>e</b></p></${tag}>
      <div id="to"></div>`);
    const nodes = [...from.childNodes];
    for (const node of [1, 2, 3, 0, 4].map((at) => nodes[at])) {
      to.append(node);
      expect(widthOf(node)).to.be.above(0);
      await settle();
      for (const moved of to.childNodes) expect(widthOf(moved), moved.textContent).to.be.above(0);
    }
  });
}

it('what the page moves out of a list shows in its new place', async () => {
  const { from, to } = await mount(
    '<rich-items id="from"><p slot="header">a</p><p slot="empty">b</p></rich-items><div id="to"></div>',
  );
  for (const node of [...from.children]) {
    to.append(node);
    expect(widthOf(node)).to.be.above(0);
    await settle();
    expect(widthOf(node)).to.be.above(0);
  }
});
