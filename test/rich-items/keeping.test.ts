// What the user has in hand in a row survives whatever the page does to the items.
import { html } from 'lit';
import { named, mountTree } from '../rich-tree/tree.js';
import { click, drag, expect, focused, mount, press, range, rect, settle, type, until } from '../support/index.js';
import { expectFilled, focusedIndex, makeItems, mountList, renderRows, row, rows, scrollTo } from './list.js';

const FIELD = '<template><input value="{{note}}"></template>';
const notes = (count = 6) => range(count, (id) => ({ id, note: '' }));
const without = (items, id) => items.filter((item) => item.id !== id);
const copies = (items) => items.map((item) => ({ ...item }));
const fieldOf = (list, index) => row(list, index).querySelector('input');
const around = (list) => `${list}<input id="after">`;
const inputNode = ({ note }) => Object.assign(document.createElement('input'), { value: note });

/** A list whose `change` listener stores the text in the item, as a page would. */
async function mountNotes(properties, options) {
  const items = notes();
  const made = await mountList({ items, itemKey: 'id', ...properties }, { content: FIELD, around, ...options });
  made.list.addEventListener('change', ({ target }) => {
    made.list.itemAt(Number(target.closest('[data-index]').dataset.index)).note = target.value;
  });
  return { ...made, items };
}

async function typeIn(field, text) {
  field.focus();
  await type(text);
}

describe('<rich-items> with a field whose item goes or moves', () => {
  const changes = {
    'is removed': (list) => (list.items = without(list.items, 3)),
    'is removed in place': (list) => ((list.items = [...list.items]).splice(3, 1), list.refresh()),
    'is removed as the focus leaves': (list, after) => ((list.items = without(list.items, 3)), after.focus()),
    'moves as the focus leaves': (list, after) => ((list.items = without(list.items, 0)), after.focus()),
    'is removed, and then the focus leaves': (list, after) => (
      (list.items = without(list.items, 3)),
      list.count,
      after.focus()
    ),
  };
  for (const isSlotted of [false, true]) {
    it(`gives the text to its own item${isSlotted ? ', in rows that the page renders' : ''}`, async () => {
      const { list, after } = await mountNotes({ items: [], slotted: isSlotted });
      if (isSlotted) renderRows(list, queueMicrotask);
      for (const [name, change] of Object.entries(changes)) {
        list.items = [];
        await settle();
        const items = (list.items = notes());
        await settle();
        await typeIn(fieldOf(list, 3) ?? row(list, 3).appendChild(document.createElement('input')), 'a');
        change(list, after);
        await settle();
        expect(items.map(({ note }) => note).join(), name).to.equal(',,,a,,');
        expect(focused() === (/focus/.test(name) ? after : row(list, 3)), name).to.be.true;
      }
    });
  }

  it('lets the listener change the list again', async () => {
    const { list } = await mountNotes();
    list.addEventListener('change', () => ((list.items = without(list.items, 0)), list.refresh()));
    await typeIn(fieldOf(list, 3), 'a');
    const leaving = row(list, 3);
    list.items = without(list.items, 3);
    await settle();
    expect([rows(list).length, leaving.dataset.index, list.itemAt(-1)]).to.deep.equal([4, '-1', undefined]);
    expect(list.contains(focused())).to.be.true;
  });
});

describe('<rich-items> with text that is being typed', () => {
  for (const [name, renderItem] of [
    ['a template', null],
    ['a node', inputNode],
    ['a Lit template', ({ note }) => html`<input .value=${note} />`],
  ]) {
    it(`keeps it and its caret in ${name}, whatever happens to the items`, async () => {
      const { list } = await mountNotes({ renderItem });
      await typeIn(fieldOf(list, 3), 'a');
      await press('Enter');
      let text = 'a';
      for (const change of [
        () => (list.items = [...list.items, { id: 10 }]),
        () => (list.items = [{ id: 11 }, ...list.items]),
        () => (list.items = list.items.map((item) => ({ ...item, note: 'from the server' }))),
        () => list.refresh(),
        () => ((list.layout = 'grid'), (list.items = copies(list.items).reverse())),
      ]) {
        await type('b');
        change();
        await settle();
        text += 'b';
        expect([focused().value, focused().selectionStart], String(change)).to.deep.equal([text, text.length]);
      }
      await type('c');
      await press('Tab');
      expect(list.items.find(({ id }) => id === 3).note).to.equal(`${text}c`);
    });
  }

  it('keeps it when each letter adds an item, and in editable text', async () => {
    const content = '<template><input value="{{note}}"><p contenteditable>-{{id}}</p></template>';
    const { list } = await mountNotes({}, { content });
    list.addEventListener('input', () => (list.items = [...list.items, { id: list.items.length }]));
    const [field, text] = row(list, 1).children;
    await typeIn(field, 'a');
    await press('Enter');
    await type('b');
    await typeIn(text, 'cd');
    expect([field.value, text.textContent.replace('-1', '')]).to.deep.equal(['ab', 'cd']);
  });

  it('lets the page replace it in answer to a key', async () => {
    const { list, items } = await mountNotes();
    list.addEventListener('input', ({ target }) => ((items[1].note = target.value.toUpperCase()), list.refresh(1)));
    await typeIn(fieldOf(list, 1), 'ab');
    expect(focused().value).to.equal('AB');
  });

  it('keeps it when the page that it is on fails to load again', async () => {
    let isBroken = false;
    const { list } = await mountNotes({
      source: { count: 6, load: () => (isBroken ? Promise.reject('No') : notes()) },
    });
    await typeIn(fieldOf(list, 3), 'a');
    isBroken = true;
    list.refresh();
    await until(() => list.querySelector('button'));
    await type('b');
    expect([focused().value, focusedIndex()]).to.deep.equal(['ab', 3]);
  });
});

describe('<rich-items> keeps the focus', () => {
  it('on the row, when its field is swapped, disabled or hidden', async () => {
    const content =
      '<template data-when="done">Done</template><template><input disabled="{{locked}}" hidden="{{gone}}"></template>';
    const { list } = await mountNotes({ items: notes(500) }, { content });
    for (const [index, name] of ['done', 'locked', 'gone'].entries()) {
      await list.scrollToIndex(0);
      await typeIn(fieldOf(list, index), 'a');
      await list.scrollToIndex(300);
      list.items[index][name] = true;
      list.refresh(index);
      await settle();
      expect([focused() === row(list, index), list.items[index].note], name).to.deep.equal([true, 'a']);
    }
  });

  it('in the list while it is empty, and on a row once there is one', async () => {
    for (const layout of ['list', 'table']) {
      const { list, after, box } = await mountNotes({ layout });
      fieldOf(list, 2).focus();
      list.items = [];
      await settle();
      expect(document.activeElement === list, layout).to.be.true;
      await expect(list).to.be.accessible();
      list.items = notes();
      await settle();
      expect([focusedIndex(), list.shadowRoot.querySelector('[tabindex]')]).to.deep.equal([0, null]);
      list.items = [];
      await settle();
      await press('Tab');
      list.items = notes();
      await settle();
      expect(focused() === after, layout).to.be.true;
      box.remove();
    }
  });

  it('when a cell or a row stops being able to have it', async () => {
    const content = '<template><b>{{id}}</b><b>{{name}}</b></template>';
    const { list } = await mountList({ items: makeItems(6), layout: 'table', selection: 'single' }, { content });
    for (const change of [{ selection: 'none' }, { layout: 'list' }, { slotted: true }, { layout: 'inline' }]) {
      Object.assign(list, { layout: 'table', selection: 'single', slotted: false });
      await settle();
      row(list, 2).lastChild.focus();
      Object.assign(list, change, change.layout === 'inline' && { selection: 'none' });
      await settle();
      const where = change.layout === 'inline' ? focused().className : focused().dataset.index;
      expect(where, JSON.stringify(change)).to.equal(change.layout === 'inline' ? 'extent' : '2');
    }
  });

  it('in its column, on a row that the page or a source gives later', async () => {
    const load = ({ start, count }) => new Promise((give) => setTimeout(give, 0, makeItems(count, undefined, start)));
    for (const properties of [{ slotted: true, items: makeItems(900) }, { source: { count: 900, load } }]) {
      const content = '<template><span>{{name}}</span></template>';
      const { list, box } = await mountList({ layout: 'table', selection: 'single', itemKey: 'id' }, { content });
      if (properties.slotted) renderRows(list, setTimeout);
      Object.assign(list, properties);
      await until(() => row(list, 1)?.firstChild?.role);
      row(list, 1).firstChild.focus();
      await press('Control+End');
      await until(() => focused().role === 'gridcell' && focusedIndex() === 899);
      box.remove();
    }
  });

  it('when the page moves its own row, or replaces what is in it', async () => {
    const { list } = await mountList({ slotted: true, itemKey: 'id' }, { content: '' });
    renderRows(list);
    list.items = makeItems(500);
    await settle();
    const field = row(list, 2).appendChild(document.createElement('input'));
    await typeIn(field, 'a');
    await list.scrollToIndex(300);
    list.append(row(list, 2));
    await settle();
    expect([focused() === field, field.value]).to.deep.equal([true, 'a']);
    field.remove();
    await settle();
    expect(focused() === row(list, 2)).to.be.true;
  });

  it('in the row, when the field that Tab goes to is replaced on the way', async () => {
    const renderItem = (item) => {
      const box = document.createElement('div');
      box.append(inputNode(item), inputNode(item));
      return box;
    };
    const { list } = await mountNotes({ renderItem });
    list.addEventListener('change', () => list.refresh());
    await typeIn(fieldOf(list, 2), 'a');
    await press('Tab');
    await until(() => list.contains(focused()));
  });

  it('in an inner list, and on the ancestor or neighbour of a row that a tree hides', async () => {
    const content = `<template><rich-items item-key="id"><template data-when="done">Done</template>${FIELD}</rich-items></template>`;
    const { list, box } = await mountList({ items: [1] }, { content });
    const inner = Object.assign(list.querySelector('rich-items'), { items: notes() });
    await settle();
    fieldOf(inner, 1).focus();
    inner.items = inner.items.map(({ id }) => ({ id, done: true }));
    await settle();
    expect(focused() === row(inner, 1)).to.be.true;
    box.remove();

    const { tree } = await mountTree({ expanded: ['Asia'] });
    named(tree, 'Japan').focus();
    for (const [filter, expected] of [
      ['nothing', 'Things'],
      ['antarctica', 'Antarctica'],
    ]) {
      tree.filter = filter;
      await settle();
      expect(focused().ariaLabel ?? focused().textContent).to.equal(expected);
    }
  });

  it('only if it was not moved on purpose', async () => {
    const { list, after } = await mountNotes(
      {},
      { content: `<template data-when="note">Done</template>${FIELD}`, style: 'height: 150px' },
    );
    list.addEventListener(
      'focusout',
      ({ target }) => target.localName === 'input' && (target.remove(), list.refresh()),
    );
    for (const [index, leave, expected] of [
      [0, () => click(after), after],
      [1, () => after.focus(), after],
      [2, () => click([400, 400]), document.body],
    ]) {
      fieldOf(list, index).focus();
      await leave();
      await settle();
      expect(focused() === expected, String(leave)).to.be.true;
    }
    row(list, 3).focus();
    row(list, 3).blur();
    list.items = [];
    await settle();
    expect(focused() === document.body).to.be.true;
  });
});

describe('<rich-items> with selected text', () => {
  const lines = (count) => range(count, (index) => `Line ${index}`);
  const selectedLines = () => String(getSelection()).match(/Line \d+/g) ?? [];
  const select = (first, last) => getSelection().setBaseAndExtent(first, 0, last, last.childNodes.length);
  afterEach(() => getSelection().removeAllRanges());

  it('keeps the rows that a drag has selected, until the selection ends', async () => {
    const { list } = await mountList({ items: lines(500) }, { content: '' });
    const step = async ([x]) => {
      if (x === 200) for (let count = 0; count < 9; count++) await scrollTo(list, list.scrollTop + 200);
    };
    const start = [2, Math.round(rect(row(list, 0)).top + 18)];
    await drag([start, [150, 100], [200, 270], [300, 280]], step);
    const { length } = selectedLines();
    expect(length).to.be.above(50);
    await scrollTo(list, 12_000);
    expectFilled(list);
    expect(selectedLines()).to.deep.equal(lines(length));
    getSelection().removeAllRanges();
    await until(() => !row(list, 1));
  });

  it('keeps them in other layouts and through new items', async () => {
    const items = lines(500).map((name, id) => ({ id, name, part: Math.floor(id / 3) }));
    for (const properties of [{ groupPath: 'part' }, { layout: 'masonry' }, { orientation: 'horizontal' }]) {
      const { list, box } = await mountList({ items, displayPath: 'name', ...properties }, { content: '' });
      select(row(list, 0), row(list, 4));
      await list.scrollToIndex(300, { align: 'start' });
      const { top, left } = rect(row(list, 300));
      expect(Math.max(top, properties.orientation ? left : 0)).to.be.within(-1, properties.groupPath ? 40 : 1);
      list.items = [{ name: 'New' }, ...items];
      await settle();
      expect(selectedLines(), JSON.stringify(properties)).to.deep.equal(lines(5));
      await list.scrollToIndex(0);
      expect(range(5, (index) => rect(row(list, index + 1)).top >= 0)).not.to.include(false);
      box.remove();
    }
  });

  it('copies them as ordinary rows', async () => {
    const { list, after } = await mountList({ items: lines(500) }, { content: '', around });
    let pasted;
    after.addEventListener('paste', ({ clipboardData }) => {
      pasted = [clipboardData.getData('text/plain').trim(), /absolute/.test(clipboardData.getData('text/html'))];
    });
    row(list, 0).focus();
    select(row(list, 0), row(list, 2));
    await list.scrollToIndex(300, { align: 'start' });
    await press('Control+c');
    await settle();
    expect(rect(row(list, 300)).top).to.be.closeTo(0, 1);
    await click(after);
    await press('Control+v');
    expect(pasted).to.deep.equal([lines(3).join('\n'), false]);
  });

  it('keeps them in a shadow root', async () => {
    const { outer } = await mount('<div id="outer"></div>');
    outer.attachShadow({ mode: 'open' }).innerHTML = '<rich-items style="height: 300px"></rich-items>';
    const list = Object.assign(outer.shadowRoot.firstChild, { items: lines(500) });
    await settle();
    select(row(list, 1), row(list, 4));
    await list.scrollToIndex(300);
    expect(list.range.indexes.filter((index) => index < 100)).to.deep.equal([1, 2, 3, 4]);
  });

  // WebKit says that such a selection is a range, but has none to give.
  it('scrolls while a selection leads from the page into a shadow root', async () => {
    const { list, start, outer } = await mountList(
      { items: lines(500) },
      { content: '', around: (list) => `${list}<p id="start">Start</p><div id="outer"></div>` },
    );
    outer.attachShadow({ mode: 'open' }).innerHTML = '<p>End</p>';
    select(start, outer.shadowRoot.firstChild);
    await list.scrollToIndex(300);
    expectFilled(list);
  });

  it('renders the rows that a jump has passed, up to 1,000', async () => {
    const { list } = await mountList({ items: lines(5000) }, { content: '' });
    select(row(list, 0), row(list, 1));
    await list.scrollToIndex(3000);
    select(row(list, 0), row(list, 3000));
    await until(() => row(list, 999));
    expect([row(list, 1000), selectedLines().slice(0, 1000)]).to.deep.equal([null, lines(1000)]);
  });
});
