import {
  attributes,
  expectFilled,
  expectStill,
  renderRows,
  roleIn,
  row,
  rows,
  scrollTo,
  topOf,
} from '../rich-items/list.js';
import { click, expect, press, range, record, rect, settle, takeWarnings, type, until } from '../support/index.js';
import { controlOf, mountTree, named, node, outline, wide } from './tree.js';

const big = [wide(5)];
const focusedText = () => document.activeElement.textContent;

it('<rich-tree> passes its current row to the parent that is collapsed over it', async () => {
  const { tree } = await mountTree({ expanded: ['Europe'] });
  await tree.moveTo(2);
  tree.expanded = [];
  expect([tree.currentIndex, tree.count]).to.deep.equal([0, 3]);
});

describe('<rich-tree>', () => {
  it('shows the roots, and what `expanded` names, with true levels and positions', async () => {
    const { tree } = await mountTree();
    const changes = record(tree, 'expand-change');
    expect(outline(tree)).to.equal('Europe Asia Antarctica');
    tree.expanded = ['Europe', 'Norway', 'Japan'];
    await settle();
    expect([outline(tree), changes]).to.deep.equal(['Europe .France .Norway ..Oslo ..Tromsø Asia Antarctica', []]);
    const aria = (text) =>
      attributes(named(tree, text), 'role', 'aria-posinset', 'aria-setsize', 'aria-expanded').join();
    expect(['Norway', 'Asia', 'Oslo'].map(aria)).to.deep.equal([
      'treeitem,2,2,true',
      'treeitem,2,3,false',
      'treeitem,1,2,',
    ]);
    expect([roleIn(tree, 'tree').ariaLabel, tree.itemAt(3).id]).to.deep.equal(['Things', 'Oslo']);
    await expect(tree).to.be.accessible();
  });

  it('opens and closes by its toggle, which is indented and does not select', async () => {
    const { tree } = await mountTree({ selection: 'single' });
    const changes = record(tree, 'expand-change');
    for (const text of ['Europe', 'France']) await click(controlOf(named(tree, text), 'toggle'));
    expect(
      rect(controlOf(named(tree, 'France'), 'open')).left - rect(controlOf(named(tree, 'Europe'), 'open')).left,
    ).to.equal(20);
    await click(named(tree, 'Paris'));
    await click(controlOf(named(tree, 'Europe'), 'toggle'));
    expect(changes.map(({ expanded }) => expanded.join())).to.deep.equal(['Europe', 'Europe,France', 'France']);
    expect([outline(tree), focusedText(), tree.selected]).to.deep.equal([
      'Europe Asia Antarctica',
      'Europe',
      ['Paris'],
    ]);
    await press('ArrowRight');
    expect(named(tree, 'Paris').ariaSelected).to.equal('true');
  });

  for (const [dir, into, out] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`has the keys of the ARIA tree pattern, ${dir}`, async () => {
      const { tree } = await mountTree({ selection: 'single' }, { attributes: `dir="${dir}"` });
      const activated = record(tree, 'item-activate');
      const visited = [];
      tree.focus();
      for (const key of [into, into, into, into, into, 'ArrowDown', out, out, out, 'End', out, 'Home']) {
        await press(key);
        visited.push(focusedText());
      }
      expect(visited.join(' ')).to.equal(
        'Europe France France Paris Paris Orléans France France Europe Antarctica Antarctica Europe',
      );
      await press('ArrowDown', '*');
      expect(tree.expanded).to.deep.equal(['Europe', 'France', 'Norway']);
      await type('tromso');
      await press('Enter');
      expect([tree.selected, activated.map(({ item }) => item.id)]).to.deep.equal([['Tromsø'], ['Tromsø']]);
    });
  }

  it('gives the focus to the ancestor that the page collapses', async () => {
    const { tree } = await mountTree({ expanded: ['Europe', 'Norway'] });
    named(tree, 'Tromsø').focus();
    tree.expanded = ['Norway'];
    await settle();
    expect(focusedText()).to.equal('Europe');
  });

  it('takes templates, renderItem, another children-path, any iterable and changes in place', async () => {
    const items = [{ id: 'a', kids: { all: new Set([{ id: '<b>' }, null, 'c']) } }];
    const { tree } = await mountTree(
      { items, childrenPath: 'kids.all', expanded: ['a', '<b>'], displayPath: null },
      { content: '<template>[{{id}}]</template>' },
    );
    expect(outline(tree)).to.equal('[a] .[<b>] .[] .[]');
    tree.renderItem = (item) => item?.id ?? item;
    [...items[0].kids.all][0].kids = { all: ['d'] };
    tree.refresh('<b>');
    expect(outline(tree)).to.equal('a .<b> ..d . .c');
  });

  it('shows a node with two parents under both, and ends a cycle at the repeat', async () => {
    const shared = node('shared', node('leaf'));
    const [a, b] = [node('a', shared), node('b', shared)];
    shared.children.push(a);
    const { tree } = await mountTree({ items: [a, b], expanded: ['a', 'b', 'shared'] });
    expect(outline(tree)).to.equal('a .shared ..leaf ..a b .shared ..leaf ..a ...shared');
    expect([row(tree, 3).ariaExpanded, tree.find('leaf').length]).to.deep.equal([null, 1]);
  });

  it('warns once of siblings with one key, and shows both', async () => {
    const { tree } = await mountTree({ items: [node('a'), node('a')] });
    expect([outline(tree), takeWarnings().length]).to.deep.equal(['a a', 1]);
  });

  it('stops, and says so, where shared nodes would make more rows than it can hold', async () => {
    const top = range(40).reduce((below, level) => node(`d${level}`, below, below), node('end'));
    const { tree } = await mountTree({ items: [top], expanded: range(40, (level) => `d${level}`) });
    expect(takeWarnings().join()).to.contain('2,000,000');
    expect(tree.find('end')).to.have.length(1);
  });

  it('scrolls through 111,111 open nodes, and keeps what is being read when others open and close', async () => {
    const { tree } = await mountTree({ items: big });
    const all = tree.find(() => true).map(({ id }) => id);
    tree.expanded = all;
    await scrollTo(tree, 0);
    await scrollTo(tree, tree.scrollHeight);
    expect([row(tree, 111_110).textContent, rows(tree).length < 60]).to.deep.equal(['n99999', true]);
    await tree.scrollToIndex(all.indexOf('n5555'), { align: 'start' });
    const reading = named(tree, 'n5555');
    for (const closed of [['n1', 'n3'], ['n5555'], []])
      await expectStill(reading, () => (tree.expanded = all.filter((id) => !closed.includes(id))));
    expectFilled(tree);
  });

  it('reveals a key: expands, scrolls, flashes, and resolves to the row', async () => {
    const { tree } = await mountTree({ items: big });
    const changes = record(tree, 'expand-change');
    const revealed = await tree.reveal('n77777');
    expect([revealed.textContent, revealed.getAnimations().length]).to.deep.equal(['n77777', 1]);
    expect(getComputedStyle(revealed).backgroundColor).to.equal('rgb(255, 232, 154)');
    expect(topOf(tree, revealed)).to.be.closeTo((300 - rect(revealed).height) / 2, 1);
    expect(changes).to.deep.equal([{ expanded: ['n', 'n7', 'n77', 'n777', 'n7777'] }]);
    await expectStill(revealed, () => tree.reveal('n77778'));
    expect(() => tree.reveal('nowhere')).to.throw(RangeError, '"nowhere"');
  });

  it('takes a chain 20,000 deep in its stride', async () => {
    const chain = range(19_999).reduce((below, level) => node(`c${level}`, below), node('bottom'));
    const { tree } = await mountTree({ items: [chain], checkable: true, checked: ['bottom'] });
    expect(row(tree, 0).ariaChecked).to.equal('true');
    const bottom = await tree.reveal('bottom');
    expect([bottom.ariaLevel, tree.scrollWidth - tree.clientWidth]).to.deep.equal(['20000', 0]);
    bottom.focus();
    tree.expanded = [];
    await settle();
    tree.filter = 'bottom';
    await tree.scrollToIndex(19_999);
    expect(row(tree, 19_999).textContent).to.equal('bottom');
  });

  it('lets the page render its rows', async () => {
    const { tree } = await mountTree({ slotted: true, items: [] });
    renderRows(tree);
    tree.items = big;
    await until(() => named(tree, 'n'));
    await click(controlOf(named(tree, 'n'), 'toggle'));
    const revealed = await tree.reveal('n4321');
    expect([revealed.parentNode === tree, revealed.textContent, revealed.ariaLevel]).to.deep.equal([
      true,
      'n4321',
      '5',
    ]);
    expect(revealed.hasAttribute('style')).to.be.false;
    expectFilled(tree);
  });
});
