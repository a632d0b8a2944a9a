import { BATCH_SIZE } from '../../components/elements/steady-box/model/candidates.js';
import { expect, loadLateFont, mount, range, rect, settle, takeWarnings, until } from '../support/index.js';

const VALUES = ['On', 'illicit little list', 'WWW MMM WWW', '1'];
const steady = (child, attributes = `values="${VALUES.join('|')}"`) =>
  mount(`<steady-box id="steady" ${attributes}>${child}</steady-box><span id="after">.</span>`);

/** The width of a copy that is left to itself. */
function naturalWidth(child, show, value) {
  const copy = document.body.appendChild(child.cloneNode(true));
  copy.style.cssText += '; position: absolute; width: max-content';
  show(copy, value);
  const { width } = rect(copy);
  copy.remove();
  return width;
}

const setText = (element, value) => (element.textContent = value);
const children = {
  '<button id="child">On</button>': setText,
  '<button id="child" style="width: 100%; padding: 0 21px; font: italic bold 27px serif; letter-spacing: 2px">On</button>':
    setText,
  '<span id="child" style="text-transform: uppercase; border: 3px solid">On</span>': setText,
  '<button id="child"><svg width="30" height="9"></svg> <b style="font-size: 20px">On</b></button>': (child, value) =>
    setText(child.lastChild, value),
  '<button id="child"><i>▶</i> <span>On</span></button>': (child, value) => setText(child.lastChild, value),
  '<button id="child"><i style="position: absolute; clip: rect(0 0 0 0)">for screen readers</i>On</button>': (
    child,
    value,
  ) => setText(child.lastChild, value),
  '<select id="child" aria-label="Choice"><option>On</option></select>': (child, value) =>
    child.replaceChildren(new Option(value)),
  '<input id="child" type="button" value="On">': (child, value) => child.setAttribute('value', value),
};

describe('<steady-box>', () => {
  for (const [markup, show] of Object.entries(children)) {
    it(`holds ${markup} at the width of its widest value`, async () => {
      const { child, after } = await steady(markup);
      const widest = Math.max(...VALUES.map((value) => naturalWidth(child, show, value)));
      const first = [rect(child).width, rect(after).left];
      expect(first[0]).to.be.within(widest - 0.1, widest + 3);
      for (const value of VALUES) {
        show(child, value);
        await settle();
        expect([rect(child).width, rect(after).left], value).to.deep.equal(first);
      }
    });
  }

  it('makes a field wide enough to show each value whole', async () => {
    const { child } = await steady('<input id="child" aria-label="Name">');
    child.value = VALUES[2];
    expect(child.scrollWidth).to.equal(child.clientWidth);
    child.value += 'WW';
    expect(child.scrollWidth).to.be.above(child.clientWidth);
  });

  it('holds plain text, and grows rather than cut a text that it was not told of', async () => {
    const made = await steady('7', 'values="0|8888"');
    const width = made.steady.offsetWidth;
    made.steady.textContent = '888';
    await settle();
    expect(made.steady.offsetWidth).to.equal(width);
    made.steady.textContent = '88888888';
    await settle();
    expect(made.steady.offsetWidth).to.be.closeTo(2 * width, 2);
  });

  it('finds the widest of 10,000 items before the first frame, and takes them as text', async () => {
    const made = await steady('<button id="child">On</button>', 'display-path="a.name"');
    const names = range(10_000, (at) => (at === 7777 ? '<b>WWWWWWWWWW</b>' : `illicit little list ${at}`));
    made.steady.items = names.map((name) => ({ a: { name } }));
    await made.steady.updateComplete;
    expect(rect(made.child).width).to.be.closeTo(naturalWidth(made.child, setText, names[7777]), 1.5);
    made.steady.items = [5, null];
    await made.steady.updateComplete;
    expect(rect(made.child).width).to.be.below(40);
  });

  it('goes on to a widest value that its letters did not give away', async () => {
    const made = await steady('<span id="child" style="word-spacing: 40px">On</span>', '');
    made.steady.items = [...range(3 * BATCH_SIZE, (at) => `Number${1000 + at}`), 'a b c d e f'];
    await until(() => rect(made.child).width > 250);
  });

  it('measures again when its font changes or arrives', async () => {
    const made = await steady('<span id="child">On</span>');
    const expectRight = () => {
      const copyStyle = (copy, value) => ((copy.style.font = getComputedStyle(made.child).font), setText(copy, value));
      expect(rect(made.child).width).to.be.closeTo(
        Math.max(...VALUES.map((value) => naturalWidth(made.child, copyStyle, value))),
        1.5,
      );
    };
    made.box.style.font = '11px/20px Late, serif';
    await settle();
    expectRight();
    await loadLateFont();
    expectRight();
  });

  it('warns of objects with no display-path, and refuses an endless iterable', async () => {
    const made = await steady('<button>On</button>');
    made.steady.items = [{ name: 'A' }];
    await made.steady.updateComplete;
    Object.assign(made.steady, { values: null, displayPath: 'nmae' });
    await made.steady.updateComplete;
    made.steady.items = (function* () {
      for (;;) yield 'again';
    })();
    expect(takeWarnings().join()).to.match(/set display-path.*"nmae".*up to 100,000/);
  });
});

it('<steady-box> measures again when a web font arrives for its child alone', async () => {
  const { steady: box } = await steady('<div style="font-family: Late, sans-serif">On</div>');
  await loadLateFont();
  // Each letter of this font is 0.6 em wide, and hinting may round that up.
  expect(box.offsetWidth).to.be.within(19 * 9.6, 19 * 10 + 1);
});
