import fc from 'fast-check';
import { linesOf } from '../../components/index.js';
import { expect, mount, range, rect } from '../support/index.js';

const textsOf = (element) => linesOf(element).map(({ text }) => text);
const wrap = async (content, style = '', columns = 10) =>
  (
    await mount(
      `<div id="text" style="font: 16px/20px monospace; width: ${columns + 0.5}ch; ${style}">${content}</div>`,
    )
  ).text;

/** The slow way: asks for the place of every letter. */
function linesByLetter(element) {
  const lines = new Map();
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const part = new Range();
  while (walker.nextNode()) {
    for (const { segment, index } of new Intl.Segmenter().segment(walker.currentNode.data)) {
      if (!segment.trim()) continue;
      part.setStart(walker.currentNode, index);
      part.setEnd(walker.currentNode, index + segment.length);
      const { top, height } = [...part.getClientRects()].findLast(({ width }) => width > 0);
      const row = Math.floor((top + height / 2 - rect(element).top) / 40);
      lines.set(row, (lines.get(row) ?? '') + segment);
    }
  }
  return [...lines.values()];
}

describe('linesOf', () => {
  const cases = [
    ['one two three four five', '', ['one two', 'three four', 'five']],
    ['  one\n   <b>two th</b>ree <i>four</i> <u>five</u> ', '', ['one two', 'three four', 'five']],
    ['one two three four five', 'line-height: 11px', ['one two', 'three four', 'five']],
    ['one two three four five', 'text-align: justify; scale: .6', ['one two', 'three four', 'five']],
    [
      'one two three four five',
      'writing-mode: vertical-rl; width: auto; height: 10.5ch',
      ['one two', 'three four', 'five'],
    ],
    [
      'one two three four five six seven',
      'columns: 2; gap: 0; width: 21ch',
      ['one two', 'three four', 'five six', 'seven'],
    ],
    ['extra&shy;ordi&shy;narily so', '', ['extra\u00adordi\u00ad', 'narily so']],
    ['abcdefghijklmno', 'overflow-wrap: anywhere', ['abcdefghij', 'klmno']],
    ['x<sup>2</sup> H<sub>2</sub>O <big>big</big>', '', ['x2 H2O big']],
    ['one<br><br>two<br>', '', ['one', '', 'two']],
    ['  a\n\nb c d e f g h\n', 'white-space: pre-line', ['a', '', 'b c d e f', 'g h']],
    ['  a\n\n\n  b\n', 'white-space: pre', ['  a', '', '', '  b']],
    [
      '<p>one</p> <ul style="padding: 0"><li>two</ul> three <span hidden>no</span><style>p {}</style>',
      '',
      ['one', 'two', 'three'],
    ],
    ['a <input style="width: 3ch"> b <span style="position: absolute; top: 99px">far</span>c', '', ['a b c', 'far']],
    ['<details><summary>Sum</summary>secret</details>', '', ['Sum']],
    ['', '', []],
  ];
  for (const [content, style, lines] of cases) {
    it(`reads ${JSON.stringify(content)} with "${style}"`, async () =>
      expect(textsOf(await wrap(content, style))).to.deep.equal(lines));
  }

  const WORDS = [
    'word',
    'a',
    'longer-word',
    '<b>bold</b>',
    '<i>sl<u>an</u>ted</i>',
    '日本語の文章を書く',
    '👩‍👩‍👧',
    '😀😀',
    'שלום',
    'مرحبا',
    'e\u0301te\u0301',
    '42',
  ];
  for (const direction of ['ltr', 'rtl']) {
    it(`agrees with a letter-by-letter reading of mixed scripts, ${direction}`, async () => {
      const text = await wrap('', `font: 16px/40px sans-serif; direction: ${direction}`);
      fc.assert(
        fc.property(
          fc.array(fc.constantFrom(...WORDS), { minLength: 20, maxLength: 60 }),
          fc.integer({ min: 90, max: 400 }),
          (words, width) => {
            text.style.width = `${width}px`;
            text.innerHTML = words.join(' ');
            expect(textsOf(text).map((line) => line.replaceAll(' ', ''))).to.deep.equal(linesByLetter(text));
          },
        ),
        { seed: 5, numRuns: 25, endOnFailure: true },
      );
    });
  }

  it('reads one text of 20,000 words', async () => {
    const words = range(20_000, (at) => String(at).padStart(5, '0'));
    const text = await wrap(words.join('\n  '), 'text-indent: 6ch hanging', 29);
    expect(textsOf(text)).to.deep.equal(
      [words.slice(0, 5), ...range(4999, (at) => words.slice(5 + 4 * at, 9 + 4 * at))].map((line) => line.join(' ')),
    );
  });

  it('gives each line its box', async () => {
    const text = await wrap('one two three four', 'margin: 40px 30px; text-align: end');
    linesOf(text).forEach((line, at) => {
      expect(line.rect.top + line.rect.height / 2).to.be.closeTo(50 + 20 * at, 1.5);
      expect(line.rect.right).to.be.closeTo(rect(text).right, 1);
      expect(line.rect.width).to.be.closeTo((rect(text).width / 10.5) * line.text.length, 1.5);
    });
  });

  it('sees through shadow trees, finds none in what is detached, and refuses what is no element', async () => {
    const text = await wrap('two');
    text.attachShadow({ mode: 'open' }).innerHTML = 'one <slot></slot> three';
    expect(textsOf(text)).to.deep.equal(['one two', 'three']);
    text.remove();
    expect(textsOf(text)).to.be.empty;
    expect(() => linesOf(null)).to.throw(TypeError, 'element must be an element');
  });
});
