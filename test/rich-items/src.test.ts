import { click, expect, isShown, part, record, settle, until } from '../support/index.js';
import { mountList, newGate, reply, row, texts, topOf } from './list.js';

const mountSource = () => mountList({}, { content: '<i id="none" slot="empty">None</i>' });

describe('<rich-items> src', () => {
  it('loads a JSON array, with or without a byte-order mark, and lets go of it', async () => {
    const { list } = await mountSource();
    const utf16 = new Blob([Uint16Array.from('\ufeff["é16"]', (letter) => letter.charCodeAt(0))]);
    for (const [src, expected] of [
      [reply({ body: '["a"]' }), 'a'],
      [reply({ body: '\ufeff["é"]' }), 'é'],
      [URL.createObjectURL(utf16), 'é16'],
    ]) {
      list.src = src;
      await until(() => texts(list)[0] === expected);
      expect(list.items).to.deep.equal([expected]);
    }
    list.src = undefined;
    await settle();
    expect(texts(list)).to.be.empty;
  });

  it('is not empty while it loads, and gives way to a later src or items', async () => {
    const { list, none } = await mountSource();
    list.src = '/reply?never';
    await settle();
    expect([isShown(none), part(list, 'status').textContent]).to.deep.equal([false, 'Loading…']);
    list.src = reply({ body: '[]' });
    await until(() => isShown(none));
    list.src = '/reply?never';
    await settle();
    list.items = ['mine'];
    await settle();
    expect([texts(list), part(list, 'status')]).to.deep.equal([['mine'], null]);
  });

  it('ignores an answer that comes after that of a later src', async () => {
    const { list } = await mountSource();
    const gate = newGate();
    list.src = reply({ body: '["old"]', gate });
    await settle();
    list.src = reply({ body: '["new"]' });
    await until(() => texts(list)[0] === 'new');
    await fetch(reply({ open: gate }));
    await settle();
    expect(texts(list)).to.deep.equal(['new']);
  });

  it('lets scrollToIndex wait for it', async () => {
    const { list } = await mountSource();
    list.src = reply({ body: JSON.stringify([...Array(200).keys()]) });
    await list.scrollToIndex(100, { align: 'start' });
    expect(topOf(list, row(list, 100))).to.be.closeTo(0, 1);
  });

  const faults = {
    'status 500': reply({ body: '[]', status: 500 }),
    'HTML or XML': reply({ body: '<!doctype html>' }),
    'not valid JSON': reply({ body: '[1,' }),
    'not a JSON array': reply({ body: '{"items":[]}' }),
    'is empty': reply({ body: '' }),
    'not UTF-8': URL.createObjectURL(new Blob([Uint8Array.of(0x5b, 0x22, 0xe9, 0x22, 0x5d)])),
    'could not be fetched': reply({ body: '[1,', drop: '' }),
  };
  for (const [cause, src] of Object.entries(faults)) {
    it(`names the cause "${cause}", and tries again only when asked`, async () => {
      const { list, none } = await mountSource();
      const errors = record(list, 'load-error');
      list.src = src;
      await until(() => errors.length === 1);
      await settle();
      expect(errors[0].error.message).to.contain(cause);
      expect(part(list, 'status').textContent).to.contain(cause);
      expect([errors.length, isShown(none)]).to.deep.equal([1, false]);
      await click(part(list, 'status').querySelector('button'));
      await until(() => errors.length === 2);
      expect(document.activeElement === list).to.be.true;
    });
  }
});
