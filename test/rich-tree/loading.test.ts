import { setMessages } from '../../components/index.js';
import { newGate, reply, row } from '../rich-items/list.js';
import { click, expect, press, range, record, settle, takeErrors, until } from '../support/index.js';
import { controlOf, mountTree, named, outline } from './tree.js';

const folder = (id) => ({ id, name: id, isFolder: true });

/** Loads two rows from the test server, which answers as `query()` says. */
async function mountLazy(query = () => ({}), properties) {
  const signals = [];
  async function loadChildren(_, signal) {
    signals.push(signal);
    const response = await fetch(reply({ start: 0, count: 2, ...query() }), { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.json();
  }
  const items = [folder('top'), { id: 'file', name: 'file' }];
  return { signals, ...(await mountTree({ items, loadChildren, hasChildrenPath: 'isFolder', ...properties })) };
}
const LOADED = 'top .Item 0 .Item 1 file';

describe('<rich-tree> loadChildren', () => {
  it('loads once, when a node is first opened, and shows a placeholder meanwhile', async () => {
    const gate = newGate();
    const { tree, signals } = await mountLazy(() => ({ gate }));
    expect([signals.length, row(tree, 0).ariaExpanded, row(tree, 1).ariaExpanded]).to.deep.equal([0, 'false', null]);
    tree.focus();
    await press('ArrowRight', 'ArrowRight');
    expect([row(tree, 1).ariaBusy, row(tree, 1).ariaLevel]).to.deep.equal(['true', '2']);
    await expect(tree).to.be.accessible();
    await fetch(reply({ open: gate }));
    await until(() => outline(tree) === LOADED);
    expect(document.activeElement.textContent).to.equal('Item 0');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect([outline(tree), signals.length, tree.find('item').length]).to.deep.equal([LOADED, 1, 2]);
    tree.refresh('top');
    await until(() => outline(tree) === LOADED && signals.length === 2);
  });

  for (const [name, outdate] of [
    ['refresh()', (tree) => tree.refresh()],
    ['refresh(key)', (tree) => tree.refresh('a')],
    ['new items with the same keys', (tree) => (tree.items = [folder('a'), folder('b')])],
  ]) {
    it(`keeps the place, the focus and the matches through ${name}, and loads again`, async () => {
      let version = 1;
      const file = (at) => ({ id: at, name: `File ${at} v${version}` });
      const loadChildren = async ({ id }) => (
        await fetch(reply({})),
        id === 'a' ? [folder('inner')] : range(200, file)
      );
      const items = [folder('a'), folder('b')];
      const { tree } = await mountTree({ items, loadChildren, hasChildrenPath: 'isFolder', expanded: ['a', 'inner'] });
      await until(() => tree.itemAt(150));
      await tree.scrollToIndex(120, { align: 'start' });
      await click(row(tree, 122));
      version++;
      outdate(tree);
      await until(() => document.activeElement.textContent === 'File 120 v2');
      expect(tree.range.first).to.equal(120);
      tree.filter = 'file 77';
      await settle();
      version++;
      outdate(tree);
      await until(() => outline(tree) === 'a .inner ..File 77 v3');
    });
  }

  it('unchecks the children of a closed node that have yet to load again', async () => {
    const { tree } = await mountLazy(undefined, { checkable: true, expanded: ['top'], checked: ['top', 0, 1] });
    await until(() => outline(tree) === LOADED);
    tree.expanded = [];
    tree.refresh();
    await click(controlOf(named(tree, 'top'), 'checkbox'));
    expect(tree.checked).to.deep.equal([]);
  });

  it('aborts when the node is closed or the tree removed', async () => {
    const { tree, signals } = await mountLazy(() => ({ never: '' }), { expanded: ['top'] });
    const errors = record(tree, 'load-error');
    for (let count = 0; count < 2; count++) await click(controlOf(named(tree, 'top'), 'toggle'));
    expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true, false]);
    tree.remove();
    await settle();
    expect([signals[1].aborted, errors]).to.deep.equal([true, []]);
  });

  it('drops keys that turn out to be below a node which the user has unchecked', async () => {
    const loadChildren = ({ id }) => [folder(`${id}/one`)];
    const items = [folder('a'), folder('b')];
    const checked = ['a/one', 'a/one/one', 'b/one'];
    const { tree } = await mountTree({ items, loadChildren, checkable: true, checked });
    const changes = record(tree, 'check-change');
    tree.addEventListener('check-change', ({ detail }) => (tree.checked = [...detail.checked]));
    tree.focus();
    await press(' ', ' ');
    tree.expanded = ['a', 'a/one', 'b'];
    await until(() => named(tree, 'a/one/one'));
    expect([tree.checked, changes.at(-1).checked]).to.deep.equal([['b/one'], ['b/one']]);
    expect(['a', 'b'].map((name) => named(tree, name).ariaChecked)).to.deep.equal(['false', 'true']);
  });

  it('aborts a request that is out of view when one in view has to wait', async () => {
    const signals = new Map();
    const loadChildren = ({ id }, signal) => (signals.set(id, signal), new Promise(() => {}));
    const items = range(500, folder);
    const { tree } = await mountTree({ items, loadChildren, expanded: range(6) });
    const running = () => [...signals].filter(([, { aborted }]) => !aborted).map(([id]) => id);
    await tree.scrollToIndex(400, { align: 'start' });
    expect(running()).to.deep.equal(range(6));
    tree.expanded = [...range(6), 400];
    await until(() => signals.has(400));
    expect(running()).to.have.length(6);
    await tree.scrollToIndex(0);
    await until(() => running().includes(0));
  });

  it('lets the page draw while each failure is answered with refresh()', async () => {
    let calls = 0;
    const { tree } = await mountTree({ items: [folder('a')], loadChildren: () => (calls++, Promise.reject('No')) });
    tree.addEventListener('load-error', () => calls < 100 && tree.refresh());
    tree.expanded = ['a'];
    await settle();
    expect(calls).to.be.within(2, 12);
  });

  it('loses only the children of a node whose getter throws', async () => {
    const broken = (id, name) =>
      Object.defineProperty(folder(id), name, {
        get() {
          throw new Error('Bad node');
        },
      });
    const items = [{ ...folder('a'), children: [broken('b', 'children'), folder('c')] }, broken('d', 'hasMore')];
    for (const properties of [{}, { loadChildren: () => [], hasChildrenPath: 'hasMore', checkable: true }]) {
      const { tree } = await mountTree({ items, expanded: ['a', 'b'], checked: ['c'], ...properties });
      expect([outline(tree), tree.find('c').length, takeErrors()]).to.deep.equal(['a .b .c d', 1, ['Bad node']]);
    }
  });

  it('words a failure anew when the language changes', async () => {
    setMessages('nl', { retry: 'Opnieuw' });
    const { tree } = await mountLazy(() => ({ status: 500 }));
    tree.expanded = ['top'];
    await until(() => tree.querySelector('button'));
    tree.parentElement.lang = 'nl';
    await until(() => tree.querySelector('button').textContent === 'Opnieuw');
  });

  it('names the cause of a failure, and tries again by the button, by Enter or by opening the node again', async () => {
    const queries = [{ status: 500 }, { count: '', body: '{"a":1}' }, { drop: '' }, {}];
    const { tree, signals } = await mountLazy(() => queries.shift());
    const errors = record(tree, 'load-error');
    const failure = async (count) => (
      await until(() => errors.length === count),
      await settle(),
      row(tree, 1).textContent
    );
    tree.expanded = ['top'];
    expect(await failure(1)).to.contain('Status 500');
    expect([signals.length, errors[0].item.id]).to.deep.equal([1, 'top']);
    await click(tree.querySelector('button'));
    expect(await failure(2)).to.contain('must give an array, not {"a":1}');
    row(tree, 1).focus();
    await press('Enter');
    await failure(3);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    await until(() => outline(tree) === LOADED);
  });

  it('makes a leaf of a node that turns out empty, and tries any childless node with no has-children-path', async () => {
    const { tree } = await mountLazy(() => ({ count: 0 }), { hasChildrenPath: null, expanded: ['file'] });
    await until(() => outline(tree) === 'top file');
    expect([row(tree, 0).ariaExpanded, row(tree, 1).ariaExpanded]).to.deep.equal(['false', null]);
  });

  it('loads only the open nodes near the view, and ends a cycle of keys', async () => {
    const loaded = [];
    const items = range(5000, (index) => folder(`f${index}`));
    const loadChildren = async ({ id }) => (loaded.push(id), [folder(id)]);
    const { tree } = await mountTree({ items, loadChildren, expanded: items.map(({ id }) => id) });
    await until(() => !tree.querySelector('[aria-busy]'));
    expect(outline(tree)).to.match(/^f0 .f0 f1 .f1 /);
    expect(loaded.length).to.be.within(5, 30);
  });
});
