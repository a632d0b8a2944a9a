import { workDuring } from '../support/activity.js';
import {
  click,
  expect,
  frame,
  hover,
  isShown,
  part,
  record,
  rect,
  screenshot,
  settle,
  until,
} from '../support/index.js';
import { adorner, mountAdorner } from './adorner.js';

const LOOK = `<style>
  adorner-layer::part(backdrop) { background: #0008 }
  .lit { position: absolute; left: 120px; top: 90px; width: 160px; height: 110px; background: #f00; color: #f00 }
</style>`;
const lit = (style, id = 'target') => `<div id="${id}" class="lit" style="${style}"></div>`;

async function mountLit(markup, attributes = 'for="target"') {
  const made = await mountAdorner(LOOK + markup + adorner(`spotlight offset="300" placement="right" ${attributes}`));
  await made.layer.show();
  return made;
}

const isLit = (x, y) => document.elementFromPoint(x, y).localName !== 'adorner-layer';

/** Targets are red, so a hole is right if every red pixel is bright and every white one is dim, except at edges. */
async function expectHolesToFit() {
  const pixel = await screenshot();
  const kindAt = (x, y) => {
    const [red, green] = pixel(x, y);
    return `${red > 235 ? 'lit' : red < 135 ? 'dim' : 'edge'} ${green < 15 ? 'target' : green > red - 15 ? 'page' : 'edge'}`;
  };
  const counts = { 'lit target': 0, 'dim page': 0, 'dim target': 0, 'lit page': 0 };
  const rows = Array.from({ length: 331 }, (_, y) => Array.from({ length: 381 }, (_, x) => kindAt(x, y)));
  for (let y = 0; y < 330; y++) {
    for (let x = 0; x < 380; x++) {
      const kind = rows[y][x];
      if (kind === rows[y + 1][x + 1] && kind === rows[y][x + 1] && kind === rows[y + 1][x]) counts[kind]++;
    }
  }
  expect(counts['lit target']).to.be.above(1000);
  expect(counts['dim page']).to.be.above(1000);
  expect([counts['dim target'], counts['lit page']]).to.deep.equal([0, 0]);
}

describe('<adorner-layer> spotlight', () => {
  for (const style of [
    'border-radius: 50%',
    'border-radius: 999px',
    'border-radius: 60px 0 30% 10px / 20px 0 70% 50px',
    'border-radius: 30px 0; rotate: 30deg',
    'border-radius: 30px 0; transform: skewX(20deg) scaleX(-1); scale: 0.8 1.2; transform-origin: 40% 0',
    'clip-path: polygon(0 0, 100% 0, 50% 50%, calc(100% - 10px) 100%, 0 100%); border-radius: 40px',
    'clip-path: circle(40% at 30% 60%)',
    'clip-path: circle()',
    'clip-path: ellipse(farthest-side 30% at 60px 50%); rotate: -15deg',
    'clip-path: inset(10px 20% 5px round 30px 5px / 20px)',
    "clip-path: path('M10 100Q80 -60 150 100Z')",
  ]) {
    it(`cuts out ${style}`, async () => {
      await mountLit(lit(style));
      await expectHolesToFit();
    });
  }

  for (const [name, markup, ids = 'target'] of [
    [
      'a target in a turned and scaled box',
      `<div style="rotate: 12deg; scale: 0.8; width: 300px; height: 200px">${lit('border-radius: 40px 0')}</div>`,
    ],
    [
      'each line of a link',
      `<p style="width: 200px; margin: 40px; line-height: 30px; color: #fff">Some words and <a id="target" style="background: #f00; color: #f00">a link that goes on over several of these lines</a> end</p>`,
    ],
    [
      'targets that overlap',
      lit('border-radius: 50%') + lit('left: 40px; top: 40px', 'b') + lit('top: 150px; rotate: 9deg', 'c'),
      'target b c',
    ],
    [
      'what a scroller shows of a target',
      `<div style="position: relative; width: 200px; height: 260px; overflow: clip">${lit('')}</div>`,
    ],
    [
      'a shape of a drawing',
      '<svg width="300" height="300" viewBox="0 0 150 150"><path id="target" fill="#f00" d="M20 20L140 50L60 60L40 120Z"/></svg>',
    ],
  ]) {
    it(`cuts out ${name}`, async () => {
      await mountLit(markup, `for="${ids}"`);
      await expectHolesToFit();
    });
  }

  it('cuts out a target in a zoomed page', async () => {
    const { box } = await mountLit(lit('border-radius: 40px 0'));
    box.style.zoom = 1.1;
    await settle();
    await expectHolesToFit();
  });

  it('leaves its padding lit, all round', async () => {
    await mountLit(lit('width: 110px; border-radius: 50%'), 'for="target" spotlight-padding="12"');
    for (const angle of [0, 0.8, 2, 4, 5.5]) {
      const at = (radius) => isLit(175 + radius * Math.cos(angle), 145 + radius * Math.sin(angle));
      expect([at(65), at(69)]).to.deep.equal([true, false]);
    }
  });

  it('lets clicks through to its targets only, and a press on the rest dismisses it', async () => {
    const { box, layer, target, b } = await mountLit(
      `${lit('border-radius: 50%')}${lit('top: 220px', 'b')}<button style="width: 400px; height: 400px">Under</button>`,
      'for="target b" dismissible',
    );
    const clicks = [target, b, box.querySelector('button')].map((each) => record(each, 'click'));
    await click(target);
    await click(b);
    expect(layer.open).to.be.true;
    await click([124, 94]);
    expect([layer.open, ...clicks.map(({ length }) => length)]).to.deep.equal([false, 1, 1, 0]);
    await until(() => isLit(5, 5));
  });

  it("scrolls its target out from under a scroller's scroll-padding", async () => {
    const { layer, pane, target } = await mountAdorner(`
      <div id="pane" style="height: 300px; overflow: auto; scroll-padding-top: 60px">
        <div id="target" style="height: 20px; margin: 500px 0"></div></div>${adorner('spotlight for="target"')}`);
    pane.scrollTop = 480;
    await layer.show();
    expect(rect(target).top - rect(pane).top).to.be.at.least(60);
  });

  it('scrolls its target into an inner scroller, tracks it, and goes while it is out', async () => {
    const { scroller, layer, target } = await mountLit(
      `<div id="scroller" style="position: relative; width: 340px; height: 300px; overflow: auto">${lit('top: 900px')}<div style="height: 2000px"></div></div>`,
    );
    expect(rect(target).top).to.be.within(0, 190);
    scroller.scrollTop += 40;
    await settle();
    await expectHolesToFit();
    scroller.scrollTop = 0;
    await until(() => !isShown(part(layer, 'backdrop')));
    scroller.scrollTop = 850;
    await until(() => !isLit(5, 5));
    await expectHolesToFit();
  });

  it('follows a change of size, shape and place, and then rests', async () => {
    const { target } = await mountLit(lit(''));
    for (const change of [{ width: '60px' }, { borderRadius: '50%' }]) {
      Object.assign(target.style, change);
      await settle();
      await expectHolesToFit();
    }
    await target.animate({ translate: '-70px 60px', rotate: '40deg' }, { duration: 200, fill: 'forwards' }).finished;
    await settle();
    await expectHolesToFit();
    await hover([1, 1]);
    await settle();
    expect(await workDuring(10)).to.be.empty;
  });

  it('takes the focus once its target shows, and keeps it through a step whose target is hidden', async () => {
    const { layer, next } = await mountAdorner(
      LOOK +
        lit('') +
        lit('display: none', 'b') +
        adorner('spotlight open for="b"', '<button id="next" autofocus>Next</button>'),
    );
    layer.for = 'target';
    await until(() => document.activeElement === next);
    layer.for = 'b';
    await until(() => !isShown(part(layer, 'backdrop')));
    await settle();
    expect([document.activeElement === next, next.checkVisibility({ opacityProperty: true })]).to.deep.equal([
      true,
      false,
    ]);
  });

  it('glides to the next target, with its surface', async () => {
    const { layer, surface } = await mountLit(
      lit('top: 0; height: 60px') + lit('top: 260px; height: 60px; border-radius: 50%', 'b'),
    );
    layer.style.setProperty('--mullion-motion-duration', '600ms');
    layer.for = 'b';
    await until(() => isLit(200, 160));
    expect([isLit(200, 5), isLit(200, 310)]).to.deep.equal([false, false]);
    expect(rect(surface).top).to.be.within(40, 260);
    await until(() => layer.shadowRoot.getAnimations().length === 0);
    await frame();
    expect([isLit(200, 160), isLit(200, 310), isLit(125, 265), rect(surface).top]).to.deep.equal([
      false,
      true,
      false,
      275,
    ]);
  });
});
