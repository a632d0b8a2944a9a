import { expect, settle, takeWarnings, type } from '../support/index.js';
import { focusedIndex, mountList, row, texts } from './list.js';

const ORDERS = [
  { total: 1234.5, day: '2024-03-05', kind: 'a' },
  { total: null, day: '2024-10-01', kind: 'a' },
];
const mountOrders = (content, properties = {}, options = {}) =>
  mountList({ items: ORDERS, ...properties }, { content, attributes: 'lang="en"', ...options });

for (const tag of ['rich-items', 'rich-tree']) {
  describe(`formats in the templates of <${tag}>`, () => {
    it('write text and attributes for the nearest lang, and follow it', async () => {
      const content = '<template><b title="{{total|number:2}}">{{ total | currency:EUR }}</b></template>';
      const around = (list) => `<div id="outer" lang="en">${list}</div>`;
      const { list, outer } = await mountOrders(content, {}, { tag, attributes: '', around });
      const titles = () => [0, 1].map((index) => row(list, index).firstChild.getAttribute('title'));
      expect([texts(list), titles()]).to.deep.equal([
        ['€1,234.50', ''],
        ['1,234.50', null],
      ]);
      outer.lang = 'de';
      await settle();
      expect([texts(list)[0], titles()[0]]).to.deep.equal(['1.234,50\xa0€', '1.234,50']);
    });

    it('are what type-ahead searches', async () => {
      const { list } = await mountOrders('<template>{{day | date}}</template>', {}, { tag });
      list.focus();
      await type('o');
      expect(focusedIndex()).to.equal(1);
    });
  });
}

describe('formats in templates', () => {
  it('take a lang from inside the template', async () => {
    const content = '<template><i lang="de">{{n | number}}</i> <i lang="{{lang}}">{{n | number}}</i></template>';
    const { list } = await mountOrders(content, { items: [{ n: 1.5, lang: 'fr' }, { n: 1.5 }] });
    expect(texts(list)).to.deep.equal(['1,5 1,5', '1,5 1.5']);
  });

  it("warn once of an unknown one, and take the page's own, also in headings", async () => {
    const content =
      '<template data-group>{{. | tag:x}}</template><template>{{kind | tag:x}}{{$index | number:1}}</template>';
    const { list } = await mountOrders(content, { groupPath: 'kind' });
    const warnings = takeWarnings();
    expect([texts(list), warnings.length]).to.deep.equal([['a0.0', 'a1.0'], 1]);
    expect(warnings[0]).to.contain('<rich-items> has no format "tag:x"');
    list.formats = { tag: (value, item, argument) => `<${argument}>${value} ${item.day}` };
    await list.updateComplete;
    expect(texts(list)[1]).to.equal('<x>a 2024-10-011.0');
    expect(list.querySelector(':scope > [data-group]:not(template)').textContent).to.equal('<x>a 2024-03-05');
  });

  it('are not taken for an expression', async () => {
    const { list } = await mountOrders('<template>{{total || 0}}</template>');
    expect([texts(list)[0], takeWarnings()]).to.deep.equal([
      '',
      ['<rich-items> ignores the binding "total || 0": expected a dotted path.'],
    ]);
  });
});
