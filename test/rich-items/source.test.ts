import {
  click,
  expect,
  frame,
  isShown,
  press,
  range,
  record,
  rect,
  settle,
  takeWarnings,
  until,
} from '../support/index.js';
import {
  SIZED,
  attributes,
  dragThumb,
  expectFilled,
  expectStill,
  firstInView,
  focusedIndex,
  makeItems,
  mountList,
  newGate,
  reply,
  row,
  rows,
  scrollTo,
  topOf,
} from './list.js';

/** A source that asks the test server, as a page would. `queryFor` can change how each request is answered. */
function serverSource(count, queryFor = () => ({})) {
  const requests = [];
  async function load(request) {
    requests.push(request);
    const query = { start: request.start, count: request.count, ...queryFor(request) };
    const response = await fetch(reply(query), { signal: request.signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.json();
  }
  return { count, load, requests };
}

const arraySource = (items, count = items.length) => ({
  count,
  load: async (page) => items.slice(page.start, page.start + page.count),
});
const mountSource = (source, properties, options) =>
  mountList({ source, itemKey: 'id', ...properties }, { style: 'width: 300px; height: 300px', ...options });
const isLoaded = (list) =>
  rows(list).length > 0 && rows(list).every((each) => each.textContent === `Item ${each.dataset.index}`);
const retryRows = (list) => rows(list).filter((each) => each.querySelector('button'));

describe('<rich-items> source', () => {
  it('shows placeholders until a late answer comes', async () => {
    const gate = newGate();
    const { list } = await mountSource(serverSource(1000, () => ({ gate })));
    expectFilled(list);
    expect(attributes(row(list, 1), 'aria-busy', 'aria-setsize', 'data-placeholder')).to.deep.equal([
      'true',
      '1000',
      '',
    ]);
    expect([list.itemAt(1), row(list, 1).ariaLabel]).to.deep.equal([undefined, 'Loading…']);
    await fetch(reply({ open: gate }));
    await until(() => isLoaded(list));
    expect([list.itemAt(1).id, list.querySelector('[aria-busy], [aria-label], [data-placeholder]')]).to.deep.equal([
      1,
      null,
    ]);
  });

  it('reaches any of ten million rows exactly, and loads only what is near', async () => {
    const source = serverSource(10_000_000);
    const { list } = await mountSource(source);
    for (const [index, align, share] of [
      [7_654_300, 'start', 0],
      [1234, 'center', 0.5],
      [5_000_099, 'end', 1],
    ]) {
      await list.scrollToIndex(index, { align });
      expect(row(list, index).textContent).to.equal(`Item ${index}`);
      await until(() => isLoaded(list));
      expect(topOf(list, row(list, index))).to.be.closeTo((300 - rect(row(list, index)).height) * share, 1);
    }
    await scrollTo(list, list.scrollHeight);
    await until(() => isLoaded(list));
    expect(rect(row(list, 9_999_999)).bottom).to.be.closeTo(300, 1);
    expect(source.requests.length).to.be.at.most(8);
  });

  it('puts answers that come out of order in their places, without moving what is being read', async () => {
    const gate = newGate();
    const { list } = await mountSource(serverSource(10_000, ({ start }) => (start === 4900 ? { gate } : {})));
    await list.scrollToIndex(5000, { align: 'start' });
    await scrollTo(list, list.scrollTop - 130);
    expect(row(list, 4999).ariaBusy).to.equal('true');
    await expectStill(row(list, 5000), () => fetch(reply({ open: gate })));
    await until(() => isLoaded(list));
    expect(topOf(list, row(list, 5000))).to.be.closeTo(130, 1);
  });

  it('asks for the rest after a short answer, takes no more than it asked for, and reads a byte-order mark', async () => {
    for (const query of [{ count: 7 }, { count: 150 }, { body: '\ufeff' }]) {
      const { list, box } = await mountSource(serverSource(1000, () => query));
      await list.scrollToIndex(195, { align: 'start' });
      expect(row(list, 195).textContent).to.equal('Item 195');
      await until(() => isLoaded(list));
      box.remove();
    }
  });

  const faults = {
    'status 500': [{ status: 500 }, /Status 500/],
    'an empty page': [{ count: 0 }, /no items from index 0, of 1000/],
    HTML: [{ body: '<!doctype html>' }, /JSON|pattern/],
    'a dropped connection': [{ drop: '' }, /./],
    'a wrong shape': [{ count: '', body: '{"rows":[]}' }, /must give an array or { items, total }, not {"rows":\[]}/],
    'too high a total': [{ count: '', body: '{"items":[],"total":100000001}' }, /total must be .* 100,000,000/],
  };
  for (const [name, [query, cause]] of Object.entries(faults)) {
    it(`shows one retry row after ${name}, and tries again only when asked`, async () => {
      let isBroken = true;
      const source = serverSource(1000, () => (isBroken ? query : {}));
      const { list } = await mountSource(null);
      const errors = record(list, 'load-error');
      list.source = source;
      await until(() => retryRows(list).length > 0);
      await scrollTo(list, 900);
      await until(() => topOf(list, retryRows(list)[0]) >= 0);
      expect([retryRows(list).length, source.requests.length, errors.length]).to.deep.equal([1, 1, 1]);
      expect(errors[0]).to.include({ start: 0, count: 100 });
      expect(errors[0].error.message).to.match(cause);
      expect(retryRows(list)[0].textContent).to.contain(errors[0].error.message);
      isBroken = false;
      await click(list.querySelector('button'));
      await until(() => isLoaded(list));
      expect(focusedIndex()).to.be.within(20, 30);
    });
  }

  it('has one retry row for neighbouring pages that failed alike', async () => {
    const { list } = await mountSource(serverSource(1000, () => ({ status: 500 })));
    const errors = record(list, 'load-error');
    await list.scrollToIndex(500, { align: 'center' });
    await until(() => errors.filter(({ start }) => start >= 400).length === 2);
    await settle();
    expect(retryRows(list)).to.have.length(1);
    for (const each of rows(list))
      expect(each.ariaLabel).to.equal(each === retryRows(list)[0] ? null : 'The items could not be loaded.');
  });

  it('names what a load throws or gives, whatever that is, and retries by Enter', async () => {
    const loads = {
      Offline: () => Promise.reject('Offline'),
      '<b>At once': () => {
        throw new Error('<b>At once');
      },
      'not a Response': () => new Response('[]'),
      'not HTML': () => '<html>',
      'not undefined': () => {},
    };
    const { list } = await mountSource(null);
    const errors = record(list, 'load-error');
    for (const [cause, load] of Object.entries(loads)) {
      list.source = { load };
      await until(() => list.textContent.includes(cause));
    }
    await expect(list).to.be.accessible();
    list.focus();
    await press('Enter');
    await until(() => errors.length === 6);
  });

  it('aborts a page that has scrolled away, and all when the source is replaced or the list removed', async () => {
    const source = serverSource(100_000, () => ({ never: '' }));
    const { list, box } = await mountSource(source);
    const errors = record(list, 'load-error');
    const aborted = () => source.requests.map(({ signal }) => signal.aborted);
    await scrollTo(list, 2_002_000);
    await until(() => source.requests.length === 2);
    expect(aborted()).to.deep.equal([true, false]);
    list.remove();
    expect(aborted()).to.deep.equal([true, true]);
    box.append(list);
    await until(() => source.requests.length === 3);
    list.source = serverSource(50);
    await until(() => isLoaded(list));
    expect([aborted(), errors]).to.deep.equal([[true, true, true], []]);
  });

  it('ignores a stale answer from a source that pays no heed to the signal', async () => {
    let answer;
    const { list } = await mountSource({ count: 5, load: () => new Promise((resolve) => (answer = resolve)) });
    list.source = arraySource(makeItems(5));
    await until(() => isLoaded(list));
    answer(makeItems(5, undefined, 900));
    await settle();
    expect(isLoaded(list)).to.be.true;
  });

  it('does not ask for the pages that the thumb passes', async () => {
    const source = serverSource(10_000_000);
    const { list } = await mountSource(source);
    for (let step = 1; step <= 60; step++) await scrollTo(list, (list.scrollHeight * step) / 60);
    await until(() => row(list, 9_999_999) && isLoaded(list));
    expect(source.requests.map(({ start }) => start)).to.deep.equal([0, 9_999_900]);
  });

  it('does not ask for them either when it is laid out before it hears of the scroll', async () => {
    const source = serverSource(10_000_000);
    const { list } = await mountSource(source);
    await until(() => isLoaded(list));
    list.scrollTop = list.scrollHeight / 2;
    list.label = 'Other';
    await list.updateComplete;
    await scrollTo(list, list.scrollHeight);
    await until(() => row(list, 9_999_999) && isLoaded(list));
    expect(source.requests.map(({ start }) => start)).to.deep.equal([0, 9_999_900]);
  });

  it('follows a real drag of the thumb to its last row', async () => {
    const { list } = await mountSource(serverSource(10_000_000));
    await dragThumb(list, [80, 150, 220, 340], () => until(() => isLoaded(list)));
    await until(() => isLoaded(list) && row(list, 9_999_999) && Math.abs(rect(row(list, 9_999_999)).bottom - 300) <= 1);
  });

  it('drops the pages used longest ago, and keeps their selection', async () => {
    const starts = [];
    const load = ({ start, count }) => (starts.push(start), makeItems(count, undefined, start));
    const { list } = await mountSource({ count: 100_000, load }, { selection: 'single', selected: [3] });
    for (let page = 1; page <= 55; page++) {
      list.scrollToIndex(page * 100 + 50);
      await frame();
    }
    expect([list.itemAt(3), list.itemAt(5000).id]).to.deep.equal([undefined, 5000]);
    await list.scrollToIndex(3);
    expect([starts.filter((start) => start === 0).length, row(list, 3).ariaSelected]).to.deep.equal([2, 'true']);
  });

  it('grows without a count until a page is empty', async () => {
    const source = serverSource(undefined, ({ start }) => ({ count: Math.min(60, 130 - start) }));
    const { list } = await mountSource(source);
    await until(() => isLoaded(list));
    expect(row(list, 0).ariaSetSize).to.equal('-1');
    await until(() => ((list.scrollTop += 250), rows(list)[0].ariaSetSize === '130' && list.range.last === 129));
    await settle();
    expect([isLoaded(list), source.requests.map(({ start }) => start)]).to.deep.equal([true, [0, 60, 100, 130]]);
  });

  it('takes its count from an answer, for which scrollToIndex waits', async () => {
    const { list } = await mountSource(null);
    list.source = { load: async ({ start, count }) => ({ items: makeItems(count, undefined, start), total: 5000 }) };
    await list.scrollToIndex(4000, { align: 'start' });
    expect([row(list, 4000).textContent, row(list, 4000).ariaSetSize]).to.deep.equal(['Item 4000', '5000']);
  });

  it('is empty when there is nothing', async () => {
    const { list, none } = await mountSource(null, {}, { content: `<i id="none" slot="empty">None</i>${SIZED}` });
    for (const source of [{ load: () => [] }, { count: 9, load: () => ({ items: [], total: 0 }) }, arraySource([])]) {
      list.source = arraySource(makeItems(3));
      await until(() => !isShown(none));
      list.source = source;
      await until(() => isShown(none) && rows(list).length === 0);
    }
  });

  it('asks again on refresh after a total of 0, and shows nothing from before that', async () => {
    let items = makeItems(30);
    const load = async ({ start, count }) => ({ items: items.slice(start, start + count), total: items.length });
    const { list } = await mountSource({ load });
    for (const next of [[], [], makeItems(3, undefined, 70)]) {
      items = next;
      list.refresh();
      expect(next.length === 0 || list.itemAt(0) === undefined).to.be.true;
      await settle();
      expect(rows(list).map((each) => each.textContent)).to.deep.equal(next.map(({ name }) => name));
    }
  });

  it('keeps its place on refresh when the total is above the count', async () => {
    const load = async ({ start, count }) => ({ items: makeItems(count, undefined, start), total: 5000 });
    const { list } = await mountSource({ count: 9, load });
    await list.scrollToIndex(4000, { align: 'start' });
    list.refresh();
    await settle();
    expect(list.range.first).to.equal(4000);
  });

  for (const [name, again] of [
    ['refresh()', (list) => list.refresh()],
    ['a new source', (list) => (list.source = { ...list.source })],
  ]) {
    it(`lets the page draw while each failure is answered with ${name}`, async () => {
      let calls = 0;
      const { list } = await mountSource(null);
      list.addEventListener('load-error', () => calls < 100 && again(list));
      list.source = { count: 50, load: () => (calls++, Promise.reject('Offline')) };
      await frame();
      const burst = calls;
      expect(burst).to.be.within(2, 12);
      await until(() => calls > burst);
    });
  }

  it('asks at a bounded rate while it follows a total that grows with each answer', async () => {
    let [total, calls] = [500, 0];
    const load = async ({ start, count }) => {
      if (++calls < 300) total += 7;
      return { items: makeItems(count, undefined, start), total };
    };
    const { list } = await mountSource(null, { follow: true });
    const start = performance.now();
    list.source = { load };
    await until(() => calls >= 9);
    await settle();
    expect(calls).to.be.at.most(12 + (performance.now() - start) / 100);
  });

  for (const [length, size] of [
    [130, 100],
    [200, 100],
    [130, 25],
  ]) {
    it(`ends, with a warning, where a server with ${length} items in pages of ${size} repeats one`, async () => {
      const last = Math.ceil(length / size) - 1;
      const load = ({ start }) => makeItems(length).splice(Math.min(Math.floor(start / size), last) * size, size);
      const { list } = await mountSource({ load });
      await until(() => ((list.scrollTop += 280), rows(list)[0].ariaSetSize !== '-1'));
      expect([list.count, takeWarnings().join()]).to.deep.equal([
        length,
        `<rich-items> ends at ${length} items: asked for more, load() gave items again that it had already given.`,
      ]);
    });
  }

  it('refuses a count past the limit at once', async () => {
    const { list } = await mountSource(arraySource(makeItems(3)));
    list.source = { count: 100_000_001, load: () => [] };
    expect(takeWarnings().join()).to.contain('source').and.contain('100,000,000');
  });

  it('moves the focus and the selection to a row that has yet to load', async () => {
    const { list } = await mountSource(serverSource(1_000_000), { selection: 'single' });
    await until(() => isLoaded(list));
    list.focus();
    await press('End');
    await until(() => isLoaded(list));
    expect([focusedIndex(), list.selected]).to.deep.equal([999_999, [999_999]]);
    expect(rect(row(list, 999_999)).bottom).to.be.closeTo(300, 1);
  });

  it('selects only what has loaded', async () => {
    const { list } = await mountSource(arraySource(makeItems(1000)), { selection: 'multiple' });
    list.focus();
    await press('Control+a');
    expect(list.selected).to.deep.equal(range(100));
  });

  it('loads again on refresh, and follows the rows being read', async () => {
    const items = makeItems(1000);
    const source = arraySource(items);
    const { list } = await mountSource(source);
    await list.scrollToIndex(540, { align: 'start' });
    const reading = firstInView(list);
    source.count = items.unshift(...makeItems(5, undefined, -5));
    await expectStill(reading, () => list.refresh());
    expect(attributes(reading, 'data-index', 'aria-setsize')).to.deep.equal(['545', '1005']);
  });

  for (const layout of ['grid', 'masonry', 'table', 'flow']) {
    it(`fills the layout ${layout}`, async () => {
      const { list } = await mountSource(serverSource(750), { layout, itemSize: 90 });
      await list.scrollToIndex(700);
      await until(() => isLoaded(list));
      expect(rect(row(list, 700)).top).to.be.within(-1, innerHeight);
    });
  }
});
