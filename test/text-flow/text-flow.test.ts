import { spy } from '../support/activity.js';
import {
  expect,
  insert,
  loadLateFont,
  mount,
  onCleanup,
  range,
  record,
  rect,
  settle,
  until,
  wheel,
} from '../support/index.js';

const REST = 'the quick brown fox jumps over the lazy dog and runs off into the woods again';
const flow = (attributes, content, style = '') =>
  mount(`<text-flow id="flow" ${attributes} style="width: 300px; ${style}">${content}</text-flow>`);
const indentOf = (element) => parseFloat(getComputedStyle(element).textIndent);
const lefts = (element) => element.lines().map((line) => Math.round(line.rect.left));

describe('<text-flow> hangs', () => {
  const cases = {
    'bare text': ['', `Note: <span id="second">see</span> ${REST}`],
    'a padded paragraph with an indent of its own': [
      '',
      `<section><p style="padding: 0 11px; text-indent: 30px"> <b>1.</b>\n <span id="second">See</span> ${REST}</p></section>`,
    ],
    'justified text': ['align="justify"', `<p>Warning: <span id="second">see</span> ${REST}</p>`],
    'words joined by a no-break space': ['', `<p>Step&nbsp;12 <span id="second">see</span> ${REST}</p>`],
    'a word with an icon before it': [
      '',
      `<p><svg width="16" height="9"></svg>Tip <span id="second">see</span> ${REST}</p>`,
    ],
    'text beside a float': [
      '',
      `<p><span style="float: left; width: 50px; height: 200px"></span>Note: <span id="second">see</span> ${REST}</p>`,
    ],
    'right-to-left text': ['dir="rtl"', `<p>הערה: <span id="second">שלום</span> ${'עולם גדול '.repeat(12)}</p>`],
    'text without spaces': ['', `<p>注意：<span id="second">日本</span>${'語の文章を書く'.repeat(9)}</p>`],
  };
  for (const [name, [attributes, content]] of Object.entries(cases)) {
    it(`${name} under the second word`, async () => {
      const made = await flow(`hang="first-word" ${attributes}`, content, 'scale: .8');
      const side = attributes.includes('rtl') ? 'right' : 'left';
      const [first, ...later] = made.flow.lines();
      expect(later).not.to.be.empty;
      expect(Math.abs(first.rect[side] - rect(made.second)[side])).to.be.above(9);
      for (const line of later) expect(line.rect[side]).to.be.closeTo(rect(made.second)[side], 1.01);
    });
  }

  it('each paragraph by its own word, follows edits, and lets go', async () => {
    const made = await flow(
      'hang="first-word"',
      `<p id="a">A <i>b</i> ${REST}</p><p id="b">Longer <i>b</i> ${REST}</p><h2>A heading that is long enough to wrap</h2>`,
    );
    const expectHung = () =>
      expect([...new Set(lefts(made.flow))]).to.deep.equal([
        0,
        ...[made.a, made.b].map((p) => Math.round(rect(p.lastElementChild).left)),
      ]);
    expectHung();
    made.a.firstChild.data = 'Considerably ';
    await settle();
    expectHung();
    made.box.style.fontSize = '13px';
    await settle();
    expectHung();
    expect(made.a.getAttributeNames()).to.deep.equal(['id']);
    made.flow.hang = '2em';
    expect([...new Set(lefts(made.flow))]).to.deep.equal([0, 26]);
    expect(lefts(made.flow).at(-1)).to.equal(0);
    made.flow.hang = null;
    expect([...new Set(lefts(made.flow))]).to.deep.equal([0]);
  });

  it('nothing when the text runs against its paragraph', async () => {
    const made = await flow('hang="first-word" dir="rtl"', `<p>Note: see ${REST}</p>`);
    expect(made.flow.lines().length).to.be.above(1);
    for (const line of made.flow.lines()) expect(line.rect.right).to.be.closeTo(rect(made.flow).right, 1);
  });

  for (const [name, [attributes, text]] of Object.entries({
    'a number comes before Hebrew': ['', `1. ${'שלום עולם גדול '.repeat(8)}`],
    'a number comes before Latin text in a right-to-left page': ['dir="rtl"', `1. ${REST}`],
    'a long address comes first': ['', `https://example.com/a/b/c/d/e see ${REST}`],
  })) {
    it(`nothing when ${name}`, async () => {
      const { text: paragraph } = await flow(`hang="first-word" ${attributes}`, `<p id="text">${text}</p>`);
      expect(indentOf(paragraph)).to.equal(0);
    });
  }

  it('rightly under a rotation that stays, and in a paragraph that is animated by itself', async () => {
    const text = `Note: see ${REST}`;
    const { plain, turned, flat } = await flow(
      'hang="first-word"',
      `<p id="plain">${text}</p><div style="rotate: 30deg"><p id="turned">${text}</p></div><p id="flat" style="scale: 0">${text}</p>`,
    );
    expect(indentOf(plain)).to.be.above(20);
    for (const each of [turned, flat]) expect(indentOf(each)).to.be.closeTo(indentOf(plain), 0.1);
  });

  it('anew when a web font arrives for the first word alone', async () => {
    const { text } = await flow(
      'hang="first-word"',
      '<p id="text"><span style="font-family: Late, sans-serif">ill</span> will</p>',
    );
    await loadLateFont();
    expect(indentOf(text)).to.be.above(3 * 9.6);
  });

  it('an edited or added paragraph without measuring the others, and counts the lines rightly', async () => {
    const paragraph = `<p>Note: <i>see</i> ${REST}</p>`;
    const made = await flow(
      'hang="first-word"',
      `<article id="article">${paragraph.repeat(100)}</article>`,
      'height: 99px; overflow: scroll',
    );
    const { article } = made;
    const counts = record(made.flow, 'lines-change');
    let reads = 0;
    for (const [owner, name] of [
      [Range.prototype, 'getClientRects'],
      [window, 'getComputedStyle'],
    ])
      spy(owner, name, () => reads++);
    const edits = [
      () => (article.children[40].firstChild.data = `Considerably ${REST} `),
      () => article.children[3].lastElementChild.append(` ${REST}`),
      () => article.insertAdjacentHTML('beforeend', paragraph),
      () => article.lastElementChild.previousElementSibling.remove(),
      () => (article.children[7].hidden = true),
    ];
    for (const edit of edits) {
      reads = 0;
      edit();
      await settle();
      expect(reads, String(edit)).to.be.below(150);
      const indents = [...article.children].map(indentOf);
      const count = counts.at(-1).count;
      expect([made.flow.lines().length, [...article.children].map(indentOf)], String(edit)).to.deep.equal([
        count,
        indents,
      ]);
    }
  });

  it('nothing when the first word has its line to itself', async () => {
    const made = await flow('hang="first-word"', `${'W'.repeat(19)} ${REST}`);
    expect([...new Set(lefts(made.flow))]).to.deep.equal([0]);
  });
});

describe('<text-flow> in a browser with no hanging indents', () => {
  function takeFeatureAway() {
    const { supports } = CSS;
    CSS.supports = (...args) => !/hanging/.test(args.join()) && supports(...args);
    onCleanup(() => (CSS.supports = supports));
  }
  const usesFeature = ({ flow }) =>
    [flow, ...flow.children].some((each) => /hanging/.test(getComputedStyle(each).textIndent));

  for (const [name, [attributes, content]] of Object.entries({
    'bare text': ['', `Note: <span id="second" style="display: inline-block">see</span> ${REST}`],
    'a padded paragraph': [
      '',
      `<p style="padding: 0 11px; text-indent: 30px">1. <span id="second">See</span> ${REST}</p>`,
    ],
    'right-to-left text': ['dir="rtl"', `<p>הערה: <span id="second">שלום</span> ${'עולם גדול '.repeat(12)}</p>`],
  })) {
    it(`hangs ${name} under the second word`, async () => {
      takeFeatureAway();
      const made = await flow(`hang="first-word" ${attributes}`, content);
      const side = attributes ? 'right' : 'left';
      const [first, ...later] = made.flow.lines();
      expect([usesFeature(made), later.length > 0, indentOf(made.second)]).to.deep.equal([false, true, 0]);
      expect(Math.abs(first.rect[side] - rect(made.flow)[side])).to.be.below(12);
      for (const line of later) expect(line.rect[side]).to.be.closeTo(rect(made.second)[side], 1.01);
    });
  }

  it('hangs by a length, but not headings or text beside a float, and lets go', async () => {
    takeFeatureAway();
    const float = '<div style="float: left; width: 50px; height: 200px"></div>';
    const made = await flow(
      'hang="2em"',
      `<h2>A heading that is long enough to wrap</h2><p>${REST}</p>${float}<p>${REST}</p>`,
    );
    expect([usesFeature(made), [...new Set(lefts(made.flow))]]).to.deep.equal([false, [0, 32, 50]]);
    made.flow.hang = null;
    expect([...new Set(lefts(made.flow))]).to.deep.equal([0, 50]);
  });
});

describe('<text-flow>', () => {
  it('justifies, with its own rule for the last line', async () => {
    const made = await flow('align="justify"', `<p>${REST}<br>and again</p>`);
    const lastLine = () => made.flow.lines().at(-1).rect;
    expect(made.flow.lines()[0].rect.width).to.be.closeTo(300, 1);
    expect([lastLine().left, lastLine().width < 250]).to.deep.equal([0, true]);
    made.flow.lastLine = 'end';
    expect(lastLine().right).to.be.closeTo(300, 1);
    made.flow.lastLine = 'center';
    expect(lastLine().left + lastLine().width / 2).to.be.closeTo(150, 1);
    made.flow.lastLine = 'justify';
    expect(lastLine().width).to.be.closeTo(300, 1);
  });

  it('tells when the number of lines changes, and only then', async () => {
    const made = await flow('', 'aaaa bbbb cccc', 'font-family: monospace');
    const events = record(made.flow, 'lines-change');
    for (const width of ['20ch', '10ch', '5ch']) {
      made.flow.style.width = width;
      await settle();
    }
    made.flow.append(' dddd');
    await settle();
    expect(events).to.deep.equal([2, 3, 4].map((count) => ({ count })));
  });

  const book = `<p>Preface</p>${range(4, (at) => `<h2>Part ${at}</h2><p>${`${REST} `.repeat(at < 3 ? 8 : 1)} the <i>E</i>nd&shy;ing (${at})</p>`).join('')}`;
  const places = {
    'the page': () => flow('', book),
    itself: () => flow('', book, 'height: 300px; overflow: auto'),
    'a scaled scroller': () =>
      mount(
        `<div style="height: 400px; width: 300px; overflow: auto; transform: scale(.6); transform-origin: 0 0"><text-flow id="flow">${book}</text-flow></div>`,
      ),
  };
  for (const [name, make] of Object.entries(places)) {
    it(`scrolls ${name} to a line or a text`, async () => {
      const made = await make();
      made.flow.scrollToLine(12);
      expect(made.flow.lines()[12].rect.top).to.be.closeTo(0, 1.5);
      const found = made.flow.scrollToText('THE  ending (0)');
      expect([String(found), Math.abs(found.getClientRects()[0].top) < 1.5]).to.deep.equal([
        'the End\u00ading (0)',
        true,
      ]);
      expect(made.flow.scrollToText('no such .* text')).to.be.null;
    });

    it(`knows the section being read as ${name} scrolls`, async () => {
      const made = await make();
      const events = record(made.flow, 'section-change');
      const { sections } = made.flow;
      expect([sections.length, made.flow.section]).to.deep.equal([4, null]);
      sections[1].scrollIntoView();
      await until(() => made.flow.section === sections[1]);
      await wheel([50, 50], -120);
      await until(() => made.flow.section === sections[0]);
      await settle();
      made.flow.scrollToText('(3)');
      await until(() => made.flow.section === sections[3]);
      expect(events.map(({ section }) => sections.indexOf(section))).to.deep.equal([1, 0, 3]);
    });
  }

  it('knows the section being read after an opening animation', async () => {
    const box = insert(`<text-flow style="width: 300px">${book}</text-flow>`);
    const animation = box.animate({ scale: [0, 1] }, 1e6);
    await settle();
    animation.finish();
    await until(() => box.firstChild.section === null);
  });

  it('refuses a line that it does not have', async () => {
    const made = await flow('', 'One line');
    for (const index of [1, -1, 0.5, NaN]) expect(() => made.flow.scrollToLine(index)).to.throw(RangeError, 'index');
    expect(() => made.flow.scrollToLine('0')).to.throw(TypeError, 'index');
    expect(() => made.flow.scrollToText(5)).to.throw(TypeError, 'text');
  });

  it('keeps its text selectable, and adds none', async () => {
    const made = await flow('hang="first-word"', `<p>${REST}</p>`);
    getSelection().selectAllChildren(made.box);
    expect(String(getSelection()).trim()).to.equal(REST);
    getSelection().removeAllRanges();
  });
});

it('<text-flow> hangs anew when the direction of the page changes', async () => {
  const { box, text } = await mount(
    '<text-flow hang="first-word" style="width: 300px"><p id="text">Note: short</p></text-flow>',
  );
  const indent = () => parseFloat(getComputedStyle(text).textIndent);
  expect(indent()).to.be.above(20);
  box.dir = 'rtl';
  await settle();
  expect(indent()).to.equal(0);
});
