import { click, expect, press, range, record, rect, settle, takeWarnings } from '../support/index.js';
import { attributes, focusedIndex, mountList, row, rows } from './list.js';

const NAMES = ['Oslo', 'Lima', 'Kyiv'];
const around = (list) => `<p id="sentence" style="margin: 0; width: 400px">We fly to ${list}.</p>`;
const mountInline = (properties, content = '') =>
  mountList({ items: NAMES, layout: 'inline', ...properties }, { content, around, style: '' });

describe('<rich-items layout="inline">', () => {
  it('reads as part of the sentence, on its line', async () => {
    const { list, sentence } = await mountInline({}, '<template>\n  <b>{{.}}</b>\n</template>');
    expect([sentence.textContent, rect(sentence).height]).to.deep.equal(['We fly to Oslo, Lima, Kyiv.', 20]);
    const plain = sentence.cloneNode();
    plain.innerHTML = 'We fly to <b>Oslo</b>, <b>Lima</b>, <b>Kyiv</b><i>.</i>';
    sentence.after(plain);
    const stop = document.createRange();
    stop.selectNode(sentence.lastChild);
    expect(rect(stop).left).to.be.closeTo(rect(plain.lastChild).left, 1);
    list.separator = ' <or> ';
    list.items = ['Rome', ...NAMES.toReversed()];
    await settle();
    expect(sentence.textContent).to.equal('We fly to Rome <or> Kyiv <or> Lima <or> Oslo.');
    list.layout = 'list';
    await settle();
    expect(list.textContent).to.equal('RomeKyivLimaOslo');
  });

  it('wraps with the text, renders every item, and is no tab stop', async () => {
    const { list, sentence } = await mountInline({ items: range(2000, (index) => NAMES[index % 3]) });
    expect([rows(list).length, list.range.last, list.querySelector('[tabindex]')]).to.deep.equal([2000, 1999, null]);
    expect(Math.max(...rows(list).map((each) => rect(each).right))).to.be.at.most(rect(sentence).right);
    expect(attributes(row(list, 7), 'role', 'aria-posinset')).to.deep.equal(['listitem', '8']);
    await list.scrollToIndex(1200, { align: 'start' });
    expect(rect(row(list, 1200)).top).to.be.closeTo(0, 2);
  });

  it('can be selected from, by the arrows along the line', async () => {
    const { list, sentence } = await mountInline({ selection: 'single' });
    const changes = record(list, 'selection-change');
    await click(row(list, 0));
    await press('ArrowRight');
    expect([focusedIndex(), changes.at(-1).selected]).to.deep.equal([1, ['Lima']]);
    await expect(sentence).to.be.accessible();
  });

  it('says when there are too many items for text', async () => {
    const { list } = await mountInline({ items: range(10_001) });
    expect(takeWarnings().join()).to.contain('10,000 of 10001');
    expect(rows(list).length).to.equal(10_000);
  });
});

describe('<rich-items layout="flow">', () => {
  it('makes paragraphs that flow round a float, like their neighbours', async () => {
    const { list, before, after } = await mountList(
      { items: NAMES, layout: 'flow' },
      {
        content: '',
        style: '',
        around: (list) =>
          `<div style="float: left; width: 90px; height: 80px"></div><p id="before">A</p>${list}<p id="after">Z</p>`,
      },
    );
    const tops = [before, ...rows(list), after].map((each) => rect(each).top - rect(before).top);
    expect(tops).to.deep.equal([0, 36, 72, 108, 144]);
    const lefts = rows(list).map((each) => {
      const text = document.createRange();
      text.selectNodeContents(each);
      return rect(text).left;
    });
    expect([lefts[0], lefts[2], row(list, 0).role]).to.deep.equal([90, 0, 'paragraph']);
  });
});
