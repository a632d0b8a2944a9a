// Two-way controls, the current row, extended selection and the footer.
import { CollectionView } from '../../components/index.js';
import {
  click,
  expect,
  focused,
  part,
  press,
  record,
  rect,
  rightClick,
  settle,
  takeWarnings,
  type,
} from '../support/index.js';
import { attributes, focusedIndex, makeItems, mountList, roleIn, row, rows, texts } from './list.js';

const NAME = '<template><input data-bind="name" size="8"><b>{{name}}</b></template>';
const field = (list, index, selector = '[data-bind]') => row(list, index).querySelector(selector);

function focusEnd(input) {
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

function choose(control, value) {
  control.value = value;
  for (const name of ['input', 'change']) control.dispatchEvent(new Event(name, { bubbles: true }));
}

describe('data-bind', () => {
  for (const tag of ['rich-items', 'rich-tree']) {
    it(`writes what is typed in <${tag}>, which survives scrolling and new data`, async () => {
      const items = makeItems(500);
      const { list } = await mountList({ items, itemKey: 'id' }, { tag, content: NAME });
      const changes = record(list, 'item-change');
      focusEnd(field(list, 1));
      await type('a');
      expect(changes).to.deep.equal([{ key: 1, item: items[1], path: 'name', value: 'Item 1a', previous: 'Item 1' }]);
      expect(texts(list)[1]).to.equal('Item 1a');
      list.items = makeItems(500).toSpliced(0, 1);
      await settle();
      expect(focused().value).to.equal('Item 1a');
      focused().blur();
      await list.scrollToIndex(400);
      await list.scrollToIndex(0);
      expect([list.items[0].name, field(list, 0).value, changes.length]).to.deep.equal(['Item 1a', 'Item 1a', 2]);
    });
  }

  it('leaves a half-typed number and a composition alone', async () => {
    const content = '<template><input type="number" step="any" data-bind="size"><input data-bind="name"></template>';
    const view = new CollectionView(makeItems(3), { key: 'id' });
    const { list } = await mountList({ items: view }, { content, attributes: 'lang="en"' });
    field(list, 0).focus();
    field(list, 0).select();
    await type('-1.05');
    expect([view.get(0).size, field(list, 0).value]).to.deep.equal([-1.05, '-1.05']);
    const text = field(list, 1, ':last-child');
    text.focus();
    text.value = 'にほ';
    text.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    view.update(1, { name: 'Other' });
    await list.updateComplete;
    expect([text.value, view.get(1).name]).to.deep.equal(['にほ', 'Other']);
    text.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    expect(view.get(1).name).to.equal('にほ');
  });

  it('shows and writes every kind of control, in the type of its field', async () => {
    const content = `<template><input type="checkbox" data-bind="done"><input type="date" data-bind="due.day">
      <input type="radio" name="rank" value="1" data-bind="rank"><input type="radio" name="rank" value="2" data-bind="rank">
      <input type="range" max="{{most}}" data-bind="level"><textarea data-bind="more.note"></textarea>
      <select data-bind="shelf"><option></option><option>3</option><option>4</option></select>
      <select multiple data-bind="tags"><option>a</option><option>b</option></select><late-rating data-bind="stars"></late-rating></template>`;
    const make = () => ({
      done: false,
      due: { day: new Date(2024, 2, 5) },
      rank: 1,
      most: 500,
      level: 300,
      shelf: 3,
      tags: ['a'],
      stars: 2,
    });
    const items = [make(), { ...make(), shelf: null, more: { note: 'x' } }];
    const { list } = await mountList({ items }, { content });
    customElements.define(
      'late-rating',
      class extends HTMLElement {
        static formAssociated = true;
        value = '';
      },
    );
    await settle();
    const [box, day, first, second, level, note, shelf, tags, stars] = row(list, 0).children;
    expect([
      box.checked,
      first.checked,
      ...[day, level, note, shelf, tags, stars].map(({ value }) => value),
    ]).to.deep.equal([false, true, '2024-03-05', '300', '', '3', 'a', 2]);
    await click(box);
    await click(second);
    tags.options[1].selected = true;
    tags.dispatchEvent(new Event('change'));
    for (const [control, value] of [
      [day, '2024-07-09'],
      [level, '20'],
      [note, 'Hi'],
      [shelf, ''],
      [stars, 5],
      [field(list, 1, 'select'), '4'],
    ])
      choose(control, value);
    await settle();
    expect(items[0]).to.deep.equal({
      done: true,
      due: { day: new Date(2024, 6, 9) },
      rank: 2,
      most: 500,
      level: 20,
      more: { note: 'Hi' },
      shelf: null,
      tags: ['a', 'b'],
      stars: 5,
    });
    expect([items[1].shelf, field(list, 1, '[type=radio]').checked]).to.deep.equal([4, true]);
  });

  it('puts a control back when item-change is cancelled', async () => {
    const content = `<template><input data-bind="name"><input type="checkbox" data-bind="on">
      <input type="radio" value="a" data-bind="kind"><input type="radio" value="b" data-bind="kind"></template>`;
    const items = [{ name: 'Oak', on: false, kind: 'a' }];
    const { list } = await mountList({ items }, { content });
    const [text, box, first, second] = row(list, 0).children;
    list.addEventListener('item-change', (event) => event.detail.value === 'Oxak' || event.preventDefault());
    text.focus();
    text.setSelectionRange(1, 1);
    await type('1x');
    await click(box);
    await click(second);
    expect([text.value, box.checked, first.checked]).to.deep.equal(['Oxak', false, true]);
    expect(items).to.deep.equal([{ name: 'Oxak', on: false, kind: 'a' }]);
  });

  it('redraws every element on a view, and moves or drops the row only when the edit ends', async () => {
    const view = new CollectionView(
      ['b', 'c', 'd'].map((name, id) => ({ id, name })),
      { key: 'id' },
    );
    Object.assign(view, { sort: [{ path: 'name' }], filter: ({ name }) => !name.includes('!') });
    const { list } = await mountList({ items: view }, { content: NAME, style: '' });
    const { list: other } = await mountList({ items: view, displayPath: 'name' }, { content: '', tag: 'rich-tree' });
    field(list, 0).focus();
    field(list, 0).select();
    await type('zz');
    expect(texts(other)).to.deep.equal(['zz', 'c', 'd']);
    await press('Enter');
    expect([texts(list), focused().value]).to.deep.equal([['c', 'd', 'zz'], 'zz']);
    await type('!a');
    await press('Enter');
    expect([texts(other), view.get(0).name]).to.deep.equal([['c', 'd'], 'zz!a']);
  });

  it('writes a key only when the edit ends', async () => {
    const view = new CollectionView([{ name: 'a' }], { key: 'name' });
    const { list } = await mountList({ items: view }, { content: NAME });
    focusEnd(field(list, 0));
    await type('bc');
    await press('Enter');
    expect([view.indexOf('abc'), texts(list)]).to.deep.equal([0, ['abc']]);
  });

  it('warns once of a frozen item and of a primitive one, and leaves the text', async () => {
    const content =
      '<template data-when="name"><input data-bind="name"></template><template><input data-bind="."></template>';
    const { list } = await mountList({ items: [Object.freeze({ name: 'a' }), 'b'] }, { content });
    for (const [index, cause] of ['the object is frozen', 'the item is a string'].entries()) {
      focusEnd(field(list, index));
      await type('xy');
      const warnings = takeWarnings();
      expect([warnings.length, focused().value.slice(1)]).to.deep.equal([1, 'xy']);
      expect(warnings[0]).to.contain(cause);
    }
  });
});

describe('selection="extended"', () => {
  it('selects with the arrows, moves with Ctrl, and takes a right click outside the selection', async () => {
    const { list } = await mountList({ items: makeItems(20, () => 24), itemKey: 'id', selection: 'extended' });
    list.addEventListener('contextmenu', (event) => event.preventDefault());
    list.focus();
    for (const [action, expected] of [
      [() => press('Shift+ArrowDown'), [0, 1]],
      [() => press('ArrowDown'), [2]],
      [() => press('Control+ArrowDown', 'Control+ArrowDown'), [2]],
      [() => press('Control+ '), [2, 4]],
      [() => press('Shift+ArrowDown'), [4, 5]],
      [() => click(row(list, 7), 'Control'), [4, 5, 7]],
      [() => rightClick(row(list, 5)), [4, 5, 7]],
      [() => rightClick(row(list, 1)), [1]],
      [() => list.moveTo(9), [9]],
    ]) {
      await action();
      expect(list.selected, String(action)).to.deep.equal(expected);
    }
    expect(roleIn(list, 'listbox').getAttribute('aria-multiselectable')).to.equal('true');
  });
});

describe('the current row', () => {
  const currentOf = (list) =>
    rows(list).flatMap((each) => (each.hasAttribute('data-current') ? +each.dataset.index : []));
  const isMarked = (element) => getComputedStyle(element).outlineStyle !== 'none';

  it('has data-current, and once chosen a mark that needs no focus', async () => {
    const { list } = await mountList({ items: makeItems(20) });
    expect([currentOf(list), isMarked(row(list, 0))]).to.deep.equal([[0], false]);
    await list.moveTo(2);
    expect([currentOf(list), isMarked(row(list, 2)), isMarked(row(list, 3))]).to.deep.equal([[2], true, false]);
  });

  async function mountGuarded(tag) {
    const content = '<template><b>{{name}}</b> <input type="checkbox"></template>';
    const items = ['Ash', 'Oak', 'Pine'].map((name) => ({ name, children: [{ name: 'Leaf' }] }));
    const made = await mountList(
      { items, itemKey: 'name', selection: 'single', selected: ['Ash'] },
      {
        tag,
        content,
        around: (list) =>
          `<nav-pager id="pager" for="list"></nav-pager>${list}<dialog id="dialog"><button>No</button></dialog>`,
      },
    );
    return { ...made, asked: record(made.list, 'before-current-change') };
  }

  it('is kept against every way of leaving it, with one question each', async () => {
    const { list, pager, asked } = await mountGuarded('rich-tree');
    const moves = record(pager, 'page-change');
    list.addEventListener('before-current-change', (event) => event.preventDefault());
    const start = field(list, 0, 'input');
    for (const [from, action, next] of [
      [row(list, 0), () => press('ArrowDown'), 1],
      [row(list, 0), () => type('p'), 2],
      [start, () => press('Tab'), 1],
      [start, () => click(field(list, 2, 'b')), 2],
      [part(pager, 'next'), () => click(field(list, 2, 'input')), 2],
      [start, () => click(list.shadowRoot.querySelectorAll('[part~=toggle]')[1]), 1],
      [part(pager, 'last'), () => press('Enter'), 2],
      [part(pager, 'field'), () => type('2').then(() => press('Enter')), 1],
    ]) {
      from.focus();
      await action();
      expect([asked.splice(0), focused() === from], String(action)).to.deep.equal([[{ index: 0, next }], true]);
      expect([list.currentIndex, list.selected, part(pager, 'field').value]).to.deep.equal([0, ['Ash'], '1']);
    }
    expect([moves, list.expanded, list.querySelector(':checked')]).to.deep.equal([[], [], null]);
  });

  it('is left after one question each, and by script after none', async () => {
    const { list, pager, asked } = await mountGuarded('rich-items');
    await click(field(list, 1, 'b'));
    await press('ArrowUp', 'Tab', 'Tab');
    await click(field(list, 1, 'b'));
    await click(part(pager, 'next'));
    row(list, 1).focus();
    await list.moveTo(0);
    list.focus();
    list.items = list.items.slice(1);
    await settle();
    expect(asked.map(({ index, next }) => `${index}>${next}`).join()).to.equal('0>1,1>0,0>1,1>2,2>1');
  });

  it('gets the focus back from a dialog that asked', async () => {
    const { list, dialog, asked } = await mountGuarded('rich-items');
    list.addEventListener('before-current-change', (event) => (event.preventDefault(), dialog.showModal()));
    field(list, 0, 'input').focus();
    await press('Tab');
    expect(dialog.contains(focused())).to.equal(true);
    dialog.close();
    await settle();
    expect([dialog.open, asked.length, focusedIndex()]).to.deep.equal([false, 1, 0]);
  });
});

describe('the footer', () => {
  const content = `<div slot="header"><b>Name</b></div><div slot="footer" id="footer"><b>Total</b></div>
    <p slot="empty" id="empty">None</p><template><div style="height: {{size}}px; min-width: {{size}}px"></div></template>`;

  for (const [name, options, edge] of [
    ['a list', {}, 'bottom'],
    ['a tree', { tag: 'rich-tree' }, 'bottom'],
    ['a table', { attributes: 'layout="table"' }, 'bottom'],
    ['a horizontal grid', { attributes: 'layout="grid" orientation="horizontal" dir="rtl"' }, 'left'],
  ]) {
    it(`stays at the end of ${name}, clear of a row that is scrolled to`, async () => {
      const style = 'height: 300px; width: 400px; padding: 10px; scrollbar-width: none';
      const { list } = await mountList({ items: makeItems(500) }, { content, style, ...options });
      const footer = part(list, 'footer');
      for (const index of [200, 499]) {
        await list.scrollToIndex(index, { align: 'end' });
        expect(rect(footer)[edge], 'footer').to.be.closeTo(rect(list)[edge], 1);
        expect(rect(row(list, index))[edge], 'row').to.be.closeTo(rect(footer)[edge === 'left' ? 'right' : 'top'], 1);
      }
    });
  }

  it('sticks to the page in a table, above its scroll-padding, and is the last row', async () => {
    const around = (list) => `<style>:root { scroll-padding-bottom: 30px }</style>${list}`;
    const { list, footer } = await mountList(
      { items: makeItems(500), layout: 'table' },
      { content, style: '', around },
    );
    await list.scrollToIndex(200, { align: 'end' });
    expect(rect(footer).bottom).to.be.closeTo(document.documentElement.clientHeight - 30, 1);
    expect(rect(row(list, 200)).bottom).to.be.closeTo(rect(footer).top, 1);
    expect([...attributes(footer, 'role', 'aria-rowindex'), footer.firstChild.role]).to.deep.equal([
      'row',
      '502',
      'cell',
    ]);
    expect(roleIn(list, 'table').getAttribute('aria-rowcount')).to.equal('502');
  });

  it('follows the message of an empty list, and the header of an empty table', async () => {
    const { list, footer, empty } = await mountList({}, { content });
    expect(rect(footer).top).to.be.at.least(rect(empty).bottom);
    list.layout = 'table';
    await settle();
    expect(rect(footer).top).to.be.closeTo(rect(part(list, 'header')).bottom, 1);
  });
});
