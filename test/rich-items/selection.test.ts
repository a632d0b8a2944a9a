import { click, doubleClick, expect, focused, press, record, rect, settle, type } from '../support/index.js';
import { makeItems, mountList, row, rows } from './list.js';

const items = makeItems(100_000, () => 30);
const around = (list) => `<input id="before">${list}<input id="after">`;
const mountSelectable = (selection, options) => mountList({ items, selection, itemKey: 'id' }, { around, ...options });
const marked = (list) =>
  rows(list)
    .filter((each) => each.ariaSelected === 'true')
    .map((each) => +each.dataset.index);
const current = () => focused().dataset.index ?? focused().id;

describe('<rich-items> selection', () => {
  it('selects one row by click, and tells only of changes by the user', async () => {
    const { list } = await mountSelectable('single');
    const changes = record(list, 'selection-change');
    await click(row(list, 2));
    await click(row(list, 2));
    await click(row(list, 4), 'Shift');
    list.selected = [6, 7];
    await settle();
    expect(marked(list)).to.deep.equal([6]);
    expect(changes).to.deep.equal([{ selected: [2] }, { selected: [4] }]);
  });

  it('selects many with Control and Shift', async () => {
    const { list } = await mountSelectable('multiple');
    const steps = [
      [1, [], [1]],
      [3, ['Shift'], [1, 2, 3]],
      [0, ['Shift'], [0, 1]],
      [6, ['Control'], [0, 1, 6]],
      [8, ['Control', 'Shift'], [0, 1, 6, 7, 8]],
      [1, ['Control'], [0, 6, 7, 8]],
      [5, [], [5]],
    ];
    for (const [index, modifiers, expected] of steps) {
      await click(row(list, index), ...modifiers);
      expect([list.selected, marked(list)]).to.deep.equal([expected, expected]);
    }
    expect(String(getSelection())).to.equal('');
  });

  for (const selection of ['none', 'single']) {
    it(`with "${selection}" is one tab stop, and moves by arrows, Page keys, Home and End`, async () => {
      const { list, before } = await mountSelectable(selection);
      before.focus();
      const steps = { Tab: 0, ArrowUp: 0, ArrowDown: 1, PageDown: 10, End: 99_999, PageUp: 99_990, Home: 0 };
      for (const [key, index] of Object.entries(steps)) {
        await press(key);
        expect(current(), key).to.equal(String(index));
        expect(rect(focused()).top - rect(list).top).to.be.within(-1, 271);
        if (key !== 'Tab') expect(list.selected).to.deep.equal(selection === 'single' ? [index] : []);
      }
      await press('ArrowDown', 'Tab');
      expect(current()).to.equal('after');
      await press('Shift+Tab');
      expect(current()).to.equal('1');
      await press('Shift+Tab');
      expect(current()).to.equal('before');
    });
  }

  it('scrolls the page too, to keep the focused row in sight', async () => {
    const { list } = await mountSelectable('single', { style: 'height: 300px; margin-top: 450px' });
    row(list, 0).focus();
    await press('End');
    expect(rect(row(list, 99_999)).bottom).to.be.closeTo(document.documentElement.clientHeight, 1);
  });

  it('selects many by keyboard', async () => {
    const { list } = await mountSelectable('multiple');
    row(list, 0).focus();
    const steps = [
      [[' ', 'ArrowDown', 'ArrowDown'], [0]],
      [
        ['Shift+ArrowDown', 'Shift+ArrowDown'],
        [0, 2, 3, 4],
      ],
      [['Shift+ArrowUp'], [0, 2, 3]],
      [
        ['Control+ArrowUp', 'Control+ '],
        [0, 3],
      ],
    ];
    for (const [keys, expected] of steps) {
      await press(...keys);
      expect(list.selected).to.deep.equal(expected);
    }
    await press('Control+a');
    expect(list.selected).to.have.length(100_000);
  });

  it('goes on with a range that a click began, also after new items', async () => {
    const { list } = await mountSelectable('multiple');
    await click(row(list, 3));
    await click(row(list, 8), 'Shift');
    await press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect(list.selected).to.deep.equal([3, 4, 5, 6]);
    await click(row(list, 0), 'Control');
    await click(row(list, 2), 'Control', 'Shift');
    list.items = [...items.slice(-2), ...items.slice(0, 50)];
    await press('Shift+ArrowUp');
    expect(list.selected).to.deep.equal([3, 4, 5, 6, 0, 1]);
  });

  it('finds a row by typing its start', async () => {
    const names = ['Bern', 'Évora', 'New Delhi', 'New York', 'Erfurt'].map((name) => ({ name }));
    const { list } = await mountList({ items: names, selection: 'single', displayPath: 'name' });
    for (const [text, index] of [
      ['e', '1'],
      ['ee', '4'],
      ['new y', '3'],
    ]) {
      row(list, 0).focus();
      await press('Home');
      await type(text);
      expect(current()).to.equal(index);
    }
  });

  it('follows keys through sorting and filtering', async () => {
    const { list } = await mountList({ items: makeItems(6), itemKey: 'id', selection: 'multiple', selected: [1, 4] });
    const changes = record(list, 'selection-change');
    for (const [next, expected] of [
      [makeItems(5).reverse(), [0, 3]],
      [makeItems(3), [1]],
      [makeItems(6), [1, 4]],
    ]) {
      list.items = next;
      await settle();
      expect([marked(list), list.selected]).to.deep.equal([expected, [1, 4]]);
    }
    expect(changes).to.be.empty;
  });

  it('selects one of two equal strings, also when the page feeds the selection back', async () => {
    const { list } = await mountList({ items: ['a', 'b', 'a'], selection: 'multiple' }, { content: '' });
    list.addEventListener('selection-change', ({ detail }) => (list.selected = [...detail.selected]));
    await click(row(list, 2));
    expect([marked(list), list.selected]).to.deep.equal([[2], ['a']]);
  });

  it('lets the page refuse a selection by setting the old one again', async () => {
    const { list } = await mountSelectable('single');
    const kept = (list.selected = [1]);
    list.addEventListener('selection-change', () => (list.selected = kept));
    await click(row(list, 3));
    expect(marked(list)).to.deep.equal([1]);
  });

  it('activates on Enter and on a double click', async () => {
    const { list } = await mountSelectable('none');
    const activations = record(list, 'item-activate');
    await doubleClick(row(list, 3));
    await press('ArrowDown', 'Enter');
    expect(activations).to.deep.equal([3, 4].map((index) => ({ item: items[index], index })));
  });

  it('leaves controls and lists inside a row to themselves', async () => {
    const content = '<template><input><rich-items selection="single" style="height: 60px"></rich-items></template>';
    const { list } = await mountSelectable('single', { content });
    const activations = record(list, 'item-activate');
    const [field, inner] = row(list, 0).children;
    inner.items = ['x', 'y'];
    await click(field);
    await type('a b');
    await press('Home', 'ArrowDown', 'Enter');
    await click(row(inner, 0));
    await press('ArrowDown', 'Enter');
    expect([field.value, inner.selected, list.selected, activations]).to.deep.equal(['a b', ['y'], [], []]);
  });

  it('focuses the selected row for focus()', async () => {
    const { list } = await mountSelectable('single');
    list.selected = [3];
    list.focus();
    expect(current()).to.equal('3');
  });

  it('hands focus to a neighbour when the focused item is removed', async () => {
    const { list } = await mountSelectable('single');
    await click(row(list, 3));
    list.items = items.filter(({ id }) => id !== 3);
    await settle();
    expect(focused().textContent).to.equal('Item 4');
  });

  it('gives rows their true position, and keeps a tab stop in view', async () => {
    const { list, before } = await mountSelectable('single');
    await list.scrollToIndex(500, { align: 'start' });
    before.focus();
    await press('Tab');
    expect([current(), focused().role, focused().ariaPosInSet, focused().ariaSetSize]).to.deep.equal([
      '500',
      'option',
      '501',
      '100000',
    ]);
  });
});
