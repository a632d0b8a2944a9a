// What docs/unit-tests.md says works in a DOM that has no layout.
import 'mullion';
import { expect, test, vi } from 'vitest';
import { failOnProblems, mount, press, textsOf } from './support.mjs';

const problems = failOnProblems();
const names = (count, from = 0) => Array.from({ length: count }, (_, index) => `Item ${from + index}`);

for (const layout of ['list', 'masonry']) {
  test(`a ${layout} renders its first rows, and those that it scrolls to`, async () => {
    const list = await mount('rich-items', { layout, items: names(100_000) });
    expect(textsOf(list)).toEqual(names(50));
    expect(list.range).toMatchObject({ first: 0, last: 49 });
    await list.scrollToIndex(70_000);
    expect(textsOf(list)).toContain('Item 70000');
    list.items = names(2);
    await list.updateComplete;
    expect(textsOf(list)).toEqual(names(2));
  });
}

test('a list renders a template, and the pages of a source', async () => {
  const source = { count: 1000, load: async ({ start, count }) => names(count, start).map((name) => ({ name })) };
  const list = await mount('rich-items', { source }, '<template><p>{{name}}!</p></template>');
  await vi.waitFor(() => expect(textsOf(list)).toEqual(names(50).map((name) => `${name}!`)));
});

test("a list's keys move the focus and the selection", async () => {
  const list = await mount('rich-items', { selection: 'single', items: names(500) });
  list.focus();
  press(document.activeElement, 'ArrowDown');
  expect(list.selected).toEqual(['Item 1']);
  press(document.activeElement, 'End');
  expect(document.activeElement.textContent).toBe('Item 499');
});

test('a tree renders its first rows, and expands', async () => {
  const items = names(500).map((name) => ({ name, children: [{ name: `In ${name}` }] }));
  const tree = await mount('rich-tree', { items, itemKey: 'name', displayPath: 'name' });
  expect(textsOf(tree, '[role=treeitem]')).toEqual(names(50));
  tree.focus();
  press(document.activeElement, 'ArrowRight');
  await tree.updateComplete;
  expect(textsOf(tree).slice(0, 3)).toEqual(['Item 0', 'In Item 0', 'Item 1']);
});

test('a table renders its first rows with all columns, and sorts, groups and edits', async () => {
  const items = names(500).map((name, id) => ({ id, name, kind: id % 2 ? 'Odd' : 'Even' }));
  const table = await mount('rich-table', { items, itemKey: 'id', editable: true });
  const cells = (path) => `[data-index] > [data-column=${path}]`;
  expect(textsOf(table, '[role=columnheader]')).toEqual(['id', 'name', 'kind']);
  expect(textsOf(table, cells('name'))).toEqual(names(50));

  const cell = table.querySelector(cells('name'));
  cell.focus();
  press(cell, 'F2');
  document.activeElement.value = 'Tea';
  press(document.activeElement, 'Enter');
  await table.updateComplete;
  expect([items[0].name, cell.textContent]).toEqual(['Tea', 'Tea']);

  table.querySelector('[role=columnheader][data-column=name]').click();
  await table.updateComplete;
  expect(textsOf(table, cells('name'))).toEqual(names(50, 1));
  table.groupBy = 'kind';
  await table.updateComplete;
  table.querySelector('[data-group] > *').click();
  await table.updateComplete;
  expect(textsOf(table, '[data-group]')).toEqual(['Even (250)', 'Odd (250)']);
});

test('an error in a callback is logged, and costs only its row', async () => {
  const renderItem = (item) => item.toUpperCase();
  const list = await mount('rich-items', { items: ['Tea', 5, 'Salt'], renderItem });
  expect(textsOf(list).filter(Boolean)).toEqual(expect.arrayContaining(['TEA', 'SALT']));
  expect([...problems].join()).toContain('toUpperCase');
  problems.clear();
});

for (const [tag, properties] of [
  ['adorner-layer', { trigger: 'click' }],
  ['adorner-layer', { trigger: 'click', modal: true }],
  ['nav-menu', {}],
]) {
  test(`${tag} ${Object.keys(properties)} opens from its button, and closes with Escape`, async () => {
    const button = await mount('button', { id: 'opener' });
    const layer = await mount(tag, { for: 'opener', ...properties }, '<button>Print</button>');
    const changes = [];
    layer.addEventListener('open-change', ({ detail }) => changes.push(detail.open));
    button.click();
    await layer.updateComplete;
    layer.firstChild.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));
    await layer.updateComplete;
    expect(layer.open).toBe(true);
    press(layer.firstChild, 'Escape');
    await layer.updateComplete;
    expect(changes).toEqual([true, false]);
  });
}

// happy-dom sends no events through slots, as the manual says.
test.runIf('assignedSlot' in Element.prototype)("a menu's command closes the menu", async () => {
  const button = await mount('button', { id: 'opener' });
  const menu = await mount('nav-menu', { for: 'opener' }, '<button>Print</button>');
  button.click();
  await menu.updateComplete;
  expect([menu.open, menu.firstChild.getAttribute('role')]).toEqual([true, 'menuitem']);
  menu.firstChild.click();
  await vi.waitFor(() => expect(menu.open).toBe(false));
});

test('a pager steps, and a scope tells whether its fields are valid', async () => {
  const pager = await mount('nav-pager', { count: 9, position: 1 });
  pager.shadowRoot.querySelector('[part~=next]').click();
  expect(pager.position).toBe(2);

  const scope = await mount('validation-scope', {}, '<input required>');
  const input = scope.querySelector('input');
  expect(scope.reportValidity()).toBe(false);
  await vi.waitFor(() => expect(input.getAttribute('aria-invalid')).toBe('true'));
  input.value = 'Tea';
  expect(scope.reportValidity()).toBe(true);
});
