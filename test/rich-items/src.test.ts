import { click, expect, isShown, onCleanup, part, record, settle, takeWarnings, until } from '../support/index.js';
import { mountList, newGate, reply, row, texts, topOf } from './list.js';

const mountSource = () => mountList({}, { content: '<i id="none" slot="empty">None</i>' });

/** Answers the next request with a stream that the test fills. */
function streamedAnswer(headers = {}) {
  const answer = { isCancelled: false };
  const body = new ReadableStream({
    start: (controller) => void (answer.controller = controller),
    cancel: () => void (answer.isCancelled = true),
  });
  const { fetch } = window;
  const restore = () => (window.fetch = fetch);
  onCleanup(restore);
  window.fetch = async () => (restore(), { ok: true, body, headers: new Headers(headers) });
  return answer;
}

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

  it('reads CSV, JSON Lines and a wrapped array, whatever their encoding', async () => {
    const { list } = await mountSource();
    const latin = Uint8Array.from('name;n\r\n\x80 \xe9;1,5\r\n', (letter) => letter.charCodeAt(0));
    for (const [content, expected] of [
      [latin, [{ name: '€ é', n: 1.5 }]],
      ['{"n":1}\n{"n":2}', [{ n: 1 }, { n: 2 }]],
      ['{"total":1,"rows":[{"n":3}]}', [{ n: 3 }]],
    ]) {
      list.src = URL.createObjectURL(new Blob([content]));
      await until(() => list.items[0]?.n === expected[0].n);
      expect(list.items).to.deep.equal(expected);
    }
  });

  it("takes the locale from its own lang, and not from the page's", async () => {
    const { list } = await mountSource();
    const { parentElement } = list;
    onCleanup(() => parentElement.removeAttribute('lang'));
    parentElement.lang = 'en-US';
    list.src = reply({ body: 'day\n03/04/2024' });
    await until(() => list.items[0]?.day === '03/04/2024');
    expect(takeWarnings().join()).to.match(/<rich-items> src .* "day" .* line 2 .* lang/);
    Object.assign(list, { lang: 'fr', src: reply({ body: 'day\n3 févr. 2024\n03/04/2024' }) });
    await until(() => list.count === 2);
    expect(list.items).to.deep.equal([{ day: '2024-02-03' }, { day: '2024-04-03' }]);
  });

  it('shows a named progress bar, and stops reading when src changes', async () => {
    const { list } = await mountSource();
    const answer = streamedAnswer({ 'content-length': '4000' });
    list.src = 'orders.csv';
    await settle();
    const bar = part(list, 'status').querySelector('progress');
    expect([bar.position, bar.getAttribute('aria-label')]).to.deep.equal([-1, 'Loading…']);
    const send = () => answer.isCancelled || answer.controller.enqueue(new TextEncoder().encode('a,b\n'.repeat(25)));
    await until(() => (send(), bar.position > 0));
    expect(bar.position).to.be.below(0.5);
    list.src = reply({ body: '["new"]' });
    await until(() => (send(), answer.isCancelled && texts(list)[0] === 'new'));
    expect(part(list, 'status')).to.equal(null);
  });

  for (const isStated of [true, false]) {
    it(`refuses a file past the limit ${isStated ? 'by its stated size' : 'as soon as it passes it'}`, async () => {
      const { list } = await mountSource();
      const errors = record(list, 'load-error');
      const answer = streamedAnswer(isStated ? { 'content-length': '200000001' } : {});
      const chunk = new Uint8Array(1_000_000);
      for (let sent = 0; !isStated && sent <= 200; sent++) answer.controller.enqueue(chunk);
      list.src = 'huge.csv';
      await until(() => errors.length === 1 && answer.isCancelled);
      expect(errors[0].error.message).to.equal('"huge.csv" is too large: the limit is 200 MB.');
    });
  }

  const faults = {
    'line 3': reply({ body: 'a,b\n1,2\n3,"4' }),
    'status 500': reply({ body: '[]', status: 500 }),
    'HTML or XML': reply({ body: '<!doctype html>' }),
    'not valid JSON': reply({ body: '[1,' }),
    'not a JSON array': reply({ body: '{"error":"No such list"}' }),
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
