// Cells, editors and details from React and Vue.
import { StrictMode, createContext, createElement, useContext, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, h, inject, onUnmounted, provide, reactive, ref } from 'vue';
import * as inReact from '../../components/frameworks/generated/react/index.js';
import * as inVue from '../../components/frameworks/generated/vue/index.js';
import { click, expect, focused, insert, onCleanup, press, range, rect } from '../support/index.js';
import { settle, type, until } from '../support/index.js';
import { cellOf, headingOf, rowOf } from './support.js';

// A bundler defines these for Vue, which warns without them.
for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'])
  globalThis[`__VUE_${flag}__`] = false;

const PROPS = { itemKey: 'id', label: 'Stock', editable: true, style: { width: '700px', height: '300px' } };
const makeItems = () => range(200, (id) => ({ id, name: `N${id}`, note: '', size: 'S' }));
const tallAs = ({ id }) => ({ display: 'block', height: `${30 + (id % 4) * 15}px` });
const changed = (items, { key, path, value }) =>
  items.map((item) => (item.id === key ? { ...item, [path]: value } : item));

/** Each application fills in `app`: its `state`, a function to `set` that, and the count of `mounted` components. */
function reactApplication(hasChildren) {
  const Unit = createContext('');
  return (box, app) => {
    function useCounted() {
      useEffect(() => {
        app.mounted++;
        return () => void app.mounted--;
      }, []);
    }
    function Counter({ item, text }) {
      const [clicks, setClicks] = useState(0);
      useCounted();
      const props = { style: tallAs(item), onClick: () => setClicks(clicks + 1) };
      return createElement('button', props, `${text} ${clicks}${useContext(Unit)}`);
    }
    function Table() {
      const [state, setState] = useState(app.state);
      const set = (changes) => setState((old) => ({ ...old, ...changes }));
      const change = (detail) => setState((old) => ({ ...old, items: changed(old.items, detail) }));
      Object.assign(app, { state, set: (changes) => flushSync(() => set(changes)) });
      const byId = new Map(state.items.map((item) => [item.id, item]));
      const bind = (edit) => ({
        title: state.mark,
        value: edit.value,
        onChange: ({ target }) => edit.setValue(target.value.toUpperCase()),
      });
      const options = ['S', 'M'].map((key) => createElement('option', { key }, key));
      const columns = [
        {
          path: 'id',
          render: (item, index) => createElement(Counter, { item, text: state.mark + byId.get(item.id).name + index }),
        },
        { path: 'name', editor: (_, edit) => (useCounted(), createElement('input', bind(edit))) },
        { path: 'size', editor: (_, edit) => createElement('select', bind(edit), options) },
        {
          path: 'note',
          render: ({ id, note }) =>
            createElement('input', {
              value: note,
              onChange: ({ target }) => change({ key: id, path: 'note', value: target.value }),
            }),
        },
      ];
      const props = {
        ...PROPS,
        items: state.items,
        sort: state.sort.map((rule) => ({ ...rule })),
        filters: [],
        groupBy: [],
        selected: [],
        expanded: [...state.expanded],
        onSortChange: ({ detail }) => set(detail),
        onExpandChange: ({ detail }) => set(detail),
        onItemChange: (event) => (event.preventDefault(), change(event.detail)),
        renderDetails: (item) => createElement(Counter, { item, text: 'More' }),
      };
      const children = columns.map((column) => createElement(inReact.TableColumn, { key: column.path, ...column }));
      return hasChildren
        ? createElement(inReact.RichTable, props, children)
        : createElement(inReact.RichTable, { ...props, columns });
    }
    const root = createRoot(box);
    root.render(createElement(StrictMode, null, createElement(Unit.Provider, { value: 'x' }, createElement(Table))));
    return () => root.unmount();
  };
}

function vueApplication(box, app) {
  const state = reactive(app.state);
  Object.assign(app, { state, set: (changes) => Object.assign(state, changes) });
  const Counted = {
    setup(_, { slots }) {
      app.mounted++;
      onUnmounted(() => app.mounted--);
      return () => slots.default();
    },
  };
  const Counter = {
    props: ['item', 'text'],
    setup(props) {
      const [clicks, unit] = [ref(0), inject('unit')];
      const text = () => `${props.text} ${clicks.value}${unit}`;
      return () => h(Counted, () => h('button', { style: tallAs(props.item), onClick: () => clicks.value++ }, text()));
    },
  };
  const bind = (edit) => ({
    title: state.mark,
    value: edit.value,
    onInput: ({ target }) => (edit.value = target.value.toUpperCase()),
  });
  const column = (path, slots) => h(inVue.TableColumn, { path }, slots);
  const nameOf = ({ id }) => state.items.find((item) => item.id === id).name;
  const slots = {
    details: ({ item }) => h(Counter, { item, text: 'More' }),
    default: () => [
      column('id', { cell: ({ item, index }) => h(Counter, { item, text: state.mark + nameOf(item) + index }) }),
      column('name', { editor: ({ edit }) => h(Counted, () => h('input', bind(edit))) }),
      column('size', { editor: ({ edit }) => h('select', bind(edit), [h('option', 'S'), h('option', 'M')]) }),
      column('note', ({ item }) =>
        h('input', { value: item.note, onInput: ({ target }) => (item.note = target.value) }),
      ),
    ],
  };
  const models = {
    'onUpdate:sort': (sort) => (state.sort = sort),
    'onUpdate:expanded': (expanded) => (state.expanded = expanded),
  };
  const root = createApp({
    setup() {
      provide('unit', 'x');
      return () =>
        h(
          inVue.RichTable,
          { ...PROPS, ...models, items: state.items, sort: state.sort, expanded: state.expanded },
          slots,
        );
    },
  });
  root.mount(box);
  return () => root.unmount();
}

async function start(mountIn) {
  const box = insert('');
  const app = { mounted: 0, state: { items: makeItems(), sort: [], expanded: [], mark: 'a' } };
  onCleanup(mountIn(box, app));
  await until(() => box.querySelector('.mullion-portal button'));
  await settle();
  const table = box.firstElementChild;
  return { app, table, counter: (index) => cellOf(table, index, 'id')?.querySelector('.mullion-portal button') };
}

/** Runs `action`, and then `look` after the next frame's layout, just before the paint. */
async function inOneFrame(action, look) {
  const probe = insert('');
  action();
  const seen = await new Promise((resolve) => {
    const observer = new ResizeObserver(() => (observer.disconnect(), resolve(look())));
    observer.observe(probe);
  });
  await new Promise((resolve) => setTimeout(resolve));
  return seen;
}

for (const [name, mountIn] of Object.entries({
  'React with children': reactApplication(true),
  'React with columns': reactApplication(false),
  Vue: vueApplication,
})) {
  describe(`<RichTable> in ${name}`, () => {
    it('keeps the state of a cell through new functions, new items, a sort and a move of its column', async () => {
      const { app, table, counter } = await start(mountIn);
      await click(counter(1));
      expect([counter(1).textContent, counter(1).tabIndex]).to.deep.equal(['aN11 1x', -1]);
      app.set({ mark: 'b', items: app.state.items.slice(1) });
      await until(() => counter(0)?.textContent === 'bN10 1x');
      await click(headingOf(table, 'size'));
      await until(() => app.state.sort[0]?.path === 'size');
      headingOf(table, 'id').focus();
      await press('Shift+ArrowRight');
      await until(() => cellOf(table, 0, 'id').ariaColIndex === '2');
      let compared = 0;
      const rank = { 1: 2.5 };
      app.set({ sort: [{ path: 'id', compare: (a, b) => (compared++, (rank[a] ?? a) - (rank[b] ?? b)) }] });
      await until(() => counter(1)?.textContent === 'bN11 1x');
      compared = 0;
      app.set({ mark: 'c' });
      await until(() => counter(1).textContent === 'cN11 1x');
      expect(compared).to.equal(0);
    });

    it('edits in controlled fields, also by typing, and undoes', async () => {
      const { app, table } = await start(mountIn);
      const editors = () => app.mounted - table.range.indexes.length;
      await click(cellOf(table, 1, 'name'));
      await type('ab');
      app.set({ mark: 'b' });
      await until(() => focused().title === 'b');
      expect([focused().value, editors()]).to.deep.equal(['AB', 1]);
      await press('Tab', 'm');
      app.set({ mark: 'c' });
      await press('Enter');
      expect([app.state.items[1].name, app.state.items[1].size, editors()]).to.deep.equal(['AB', 'M', 0]);
      await press('Control+z', 'Control+z');
      expect([cellOf(table, 1, 'name').textContent, app.state.items[1].size]).to.deep.equal(['N1', 'S']);
      await press('Control+y');
      expect(cellOf(table, 1, 'name').textContent).to.equal('AB');
      await click(cellOf(table, 2, 'note').querySelector('input'));
      await type('z');
      await press('Home');
      await type('xy');
      expect(app.state.items[2].note).to.equal('xyz');
    });

    it('paints no empty cell and no jump while it scrolls, and unmounts what has gone', async () => {
      const { app, table, counter } = await start(mountIn);
      const look = () =>
        new Map(
          [...table.querySelectorAll(':scope > [data-index]')]
            .filter((row) => rect(row).bottom > rect(table).top && rect(row).top < rect(table).bottom)
            .map((row) => [Number(row.dataset.index), rect(row).top])
            .map(([index, top]) => [index, counter(index)?.textContent === `aN${index}${index} 0x` ? top : NaN]),
        );
      let before = look();
      for (const step of [130, 130, 130, 5000, -130, -130, -130, -130, -200, -200]) {
        const now = await inOneFrame(() => (table.scrollTop += step), look);
        expect(now.size).to.be.above(3);
        for (const [index, top] of now)
          expect(top, `row ${index} after ${step}`).to.be.closeTo(
            before.has(index) ? before.get(index) - step : top,
            1,
          );
        before = now;
      }
      await settle();
      expect(app.mounted).to.equal(table.range.indexes.length);
    });

    it('opens details, and has all cells when beforeprint has been dispatched', async () => {
      const { app, table, counter } = await start(mountIn);
      await click(cellOf(table, 0, 'name'));
      await press('Home', 'Control+Enter');
      await until(() => rowOf(table, 0).querySelector('[data-details]')?.textContent === 'More 0x');
      expect([...app.state.expanded]).to.deep.equal([0]);
      dispatchEvent(new Event('beforeprint'));
      const printed = counter(199)?.textContent;
      dispatchEvent(new Event('afterprint'));
      expect(printed).to.equal('aN199199 0x');
      app.set({ expanded: [] });
      await until(() => app.mounted < 60 && app.mounted === table.range.indexes.length);
    });
  });
}

it('<RichTable> in Vue follows items and rules that are changed in place', async () => {
  const { app, table } = await start(vueApplication);
  await click(headingOf(table, 'name'));
  app.state.items[5].name = 'A';
  await until(() => cellOf(table, 0, 'name').textContent === 'A');
  app.state.sort[0].descending = true;
  await until(() => table.itemAt(0).name === 'N199');
  app.state.items.push({ id: 200, name: 'Z' });
  await until(() => table.itemAt(0).name === 'Z');
});
