import { LayoutPanel, measure } from '../../components/index.js';
import { workDuring } from '../support/activity.js';
import { expect, mount, onCleanup, range, rect, settle, takeErrors } from '../support/index.js';
import './panels.js';

const tile = (id = '', width = 100, height = 50) =>
  `<div id="${id}" style="width: ${width}px; height: ${height}px"></div>`;
const placeOf = (element) => ['left', 'top', 'width', 'height'].map((side) => rect(element)[side]);

let count = 0;
function definePanel(methods) {
  const Panel = class extends LayoutPanel {};
  Object.assign(Panel.prototype, methods);
  customElements.define(`test-panel-${++count}`, Panel);
  return `test-panel-${count}`;
}

describe('LayoutPanel', () => {
  it('makes room for a child that has grown between being measured and being placed', async () => {
    let growth;
    const tag = definePanel({
      arrangeChildren() {
        const [first] = this.layoutChildren;
        const { height } = measure(first);
        // As a late reflow would, it leaves no trace in the DOM.
        growth ??= first.animate({ height: ['80px', '80px'] }, { fill: 'forwards' });
        return [0, height].map((y) => ({ x: 0, y }));
      },
    });
    const { a, b } = await mount(`<${tag}>${tile('a')}${tile('b')}</${tag}>`);
    expect(rect(b).top - rect(a).top).to.equal(80);
  });

  it("runs the guide's radial panel", async () => {
    const guide = await (await fetch('/docs/layout-panel.md')).text();
    const [, markup, code] = /```html\n(.*?)<script>(.*?)<\/script>/s.exec(guide);
    window.Mullion = { LayoutPanel, measure };
    onCleanup(() => delete window.Mullion);
    document.head.append(Object.assign(document.createElement('script'), { text: code }));
    const { box } = await mount(markup);
    const panel = box.querySelector('radial-panel');
    const centreOf = (element) => [
      rect(element).left + rect(element).width / 2,
      rect(element).top + rect(element).height / 2,
    ];
    const [x, y] = centreOf(panel);
    expect(panel.children.length).to.be.at.least(5);
    [...panel.children].forEach((child, at, { length }) => {
      const [angle, radius] = [(2 * Math.PI * at) / length, y - centreOf(panel.firstElementChild)[1]];
      expect(radius).to.be.above(40);
      expect(centreOf(child)[0]).to.be.closeTo(x + radius * Math.sin(angle), 0.5);
      expect(centreOf(child)[1]).to.be.closeTo(y - radius * Math.cos(angle), 0.5);
      expect(rect(child).top).to.be.at.least(rect(panel).top - 0.5);
    });
  });

  it('takes the height that it wants for the width that it gets', async () => {
    const { panel, c } = await mount(
      `<wrap-panel id="panel" style="width: 270px; padding: 10px">${tile('a') + tile('b') + tile('c')}</wrap-panel>`,
    );
    expect([placeOf(c), panel.offsetHeight]).to.deep.equal([[10, 60, 100, 50], 120]);
    expect(panel.availables.at(-1)).to.deep.equal({ width: 250, height: Infinity });
    panel.style.cssText = 'display: inline-grid; vertical-align: top; max-height: 80px';
    await settle();
    expect([placeOf(c), placeOf(panel)]).to.deep.equal([
      [200, 0, 100, 50],
      [0, 0, 300, 50],
    ]);
    expect(panel.availables.at(-1)).to.deep.equal({ width: 300, height: 80 });
  });

  it('lays out again when a child changes size or text, hides, comes or goes', async () => {
    const { panel, a, b, text } = await mount(
      `<wrap-panel id="panel"><div id="text">Hi</div>${tile('a') + tile('b')}</wrap-panel>`,
    );
    text.firstChild.data = 'Hello there';
    await settle();
    expect([rect(a).left > 60, rect(text).height]).to.deep.equal([true, 20]);
    text.remove();
    a.style.width = '130px';
    await settle();
    expect(rect(b).left).to.equal(130);
    a.hidden = true;
    panel.insertAdjacentHTML('afterbegin', tile('', 20));
    await settle();
    expect([rect(b).left, panel.layoutChildren.length]).to.deep.equal([20, 2]);
  });

  it('notices a child that a style sheet resizes', async () => {
    const { box, b } = await mount(
      `<style>.a { width: 50px } .wide .a { width: 90px }</style><wrap-panel><div class="a">A</div>${tile('b')}</wrap-panel>`,
    );
    box.className = 'wide';
    await settle();
    expect(rect(b).left).to.equal(90);
  });

  it('nests, directly and through other elements, and comes to rest', async () => {
    const made = await mount(`<wrap-panel id="outer" style="width: 250px">
      <wrap-panel>${tile('a') + tile() + tile('c')}</wrap-panel>
      <div><wrap-panel><wrap-panel>${tile('d', 120) + tile('e', 120)}</wrap-panel></wrap-panel></div></wrap-panel>`);
    const summary = () => [rect(made.c).top, rect(made.e).left, rect(made.e).top, made.outer.offsetHeight];
    expect(summary()).to.deep.equal([50, 120, 100, 150]);
    made.d.style.width = '200px';
    await settle();
    expect(summary()).to.deep.equal([50, 0, 150, 200]);
    made.outer.style.width = '700px';
    await settle();
    expect(summary()).to.deep.equal([0, 500, 0, 50]);
    await settle();
    expect(await workDuring(10)).to.be.empty;
  });

  it('leaves dialogs and popovers to the browser', async () => {
    const { panel, dialog, a } = await mount(
      `<wrap-panel id="panel"><dialog id="dialog">Hi</dialog><div popover></div>${tile('a')}</wrap-panel>`,
    );
    dialog.showModal();
    await settle();
    expect([panel.layoutChildren.length, rect(a).left]).to.deep.equal([1, 0]);
    expect(rect(dialog).left + rect(dialog).width / 2).to.be.closeTo(innerWidth / 2, 10);
  });

  it('stretches children to measure them, allows for its scrollbar, and rests despite transitions', async () => {
    const tag = definePanel({
      arrangeChildren({ width }) {
        let y = 0;
        return this.layoutChildren.map((child) => {
          const size = measure(child, { width, stretch: true });
          return { x: 0, y: (y += size.height) - size.height, ...size };
        });
      },
    });
    const { panel, a, b } = await mount(`<${tag} id="panel" style="width: 300px; height: 50px; overflow: auto">
      <div id="a" style="aspect-ratio: 2"></div><div id="b" style="width: 40px; height: 20px; transition: all 9s"></div></${tag}>`);
    const width = panel.clientWidth;
    expect([placeOf(a), placeOf(b), panel.scrollWidth]).to.deep.equal([
      [0, 0, width, width / 2],
      [0, width / 2, width, 20],
      width,
    ]);
    await settle();
    expect(await workDuring(10)).to.be.empty;
  });

  it('reads all children before it writes to any', async () => {
    const { panel } = await mount(
      `<wrap-panel id="panel" style="width: 90px">${range(200, (at) => `<p>Some text that wraps ${at}</p>`).join('')}</wrap-panel>`,
    );
    const writes = new MutationObserver(() => {});
    writes.observe(panel.shadowRoot, { subtree: true, attributes: true });
    const original = window.getComputedStyle;
    let reflows = 0;
    window.getComputedStyle = (...args) => ((reflows += Math.sign(writes.takeRecords().length)), original(...args));
    onCleanup(() => (window.getComputedStyle = original));
    panel.invalidate();
    await panel.updateComplete;
    writes.disconnect();
    expect(reflows).to.be.within(1, 10);
  });

  it('measures rightly where each offer depends on the last', async () => {
    const tag = definePanel({
      arrangeChildren({ width }) {
        let x = 0;
        return this.layoutChildren.map((child) => {
          const size = measure(child, { width: (width - x) / 2 });
          return { x: (x += size.width) - size.width, y: 0, ...size };
        });
      },
    });
    const { panel } = await mount(
      `<${tag} id="panel" style="width: 640px">${`<p>${'i '.repeat(99)}</p>`.repeat(6)}</${tag}>`,
    );
    expect([...panel.children].map((child) => rect(child).width)).to.deep.equal([320, 160, 80, 40, 20, 10]);
  });

  it('keeps scroll positions and focus, inside it and around it', async () => {
    const made =
      await mount(`<div id="around" style="height: 99px; overflow: auto"><wrap-panel id="panel" style="width: 100px">
      <div id="inside" tabindex="0" style="max-height: 60px; overflow: auto">${'word '.repeat(50)}</div>${tile().repeat(9)}</wrap-panel></div>`);
    made.inside.focus();
    [made.inside.scrollTop, made.around.scrollTop] = [70, 300];
    made.panel.insertAdjacentHTML('beforeend', tile());
    await settle();
    expect([made.inside.scrollTop, made.around.scrollTop, document.activeElement.id]).to.deep.equal([
      70,
      300,
      'inside',
    ]);
  });

  const faults = [
    [
      {
        arrangeChildren: () => [
          { x: 0, y: 0 },
          { x: NaN, y: 0 },
        ],
      },
      /<wrap-panel id="panel"> arrangeChildren gave child 1, <div id="b">, x = NaN/,
    ],
    [
      {
        arrangeChildren: () => [
          { x: 0, y: 0, height: Infinity },
          { x: 0, y: 0 },
        ],
      },
      /child 0, <div id="a">, height = Infinity/,
    ],
    [{ arrangeChildren: () => undefined }, /not an array of 2/],
    [{ measureChildren: (available) => available }, /<wrap-panel id="panel"> measureChildren gave width = Infinity/],
  ];
  for (const [methods, message] of faults) {
    it(`reports ${message.source}, and keeps its last layout`, async () => {
      const { panel, b } = await mount(`<wrap-panel id="panel">${tile('a') + tile('b')}</wrap-panel>`);
      Object.assign(panel, methods).invalidate();
      await settle();
      const errors = takeErrors();
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(message);
      expect([placeOf(b), panel.offsetHeight]).to.deep.equal([[100, 0, 100, 50], 50]);
    });
  }
});
