import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, ref } from 'vue';
import { RichItems as ReactItems } from '../../components/frameworks/generated/react/rich-items.js';
import { RichItems as VueItems } from '../../components/frameworks/generated/vue/rich-items.js';
import { click, expect, insert, onCleanup, range, settle, until } from '../support/index.js';
import { row, rows } from './list.js';

// A bundler defines these for Vue, which warns without them.
for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'])
  globalThis[`__VUE_${flag}__`] = false;

const ITEMS = range(300, (id) => ({ id, team: `T${Math.floor(id / 3)}` }));
const PROPS = { itemKey: 'id', groupPath: 'team', collapsible: true, label: 'Teams', style: { height: '200px' } };

/** Each function mounts a list whose headings have a button that counts its clicks. It returns a setter for the items. */
const APPLICATIONS = {
  React(box) {
    let setItems;
    function Heading({ text }) {
      const [clicks, setClicks] = useState(0);
      return [text, createElement('button', { key: 'more', onClick: () => setClicks(clicks + 1) }, clicks)];
    }
    function List() {
      const [collapsed, setCollapsed] = useState([]);
      const [items, set] = useState(ITEMS);
      setItems = set;
      return createElement(ReactItems, {
        ...PROPS,
        items,
        collapsed,
        title: collapsed.join(),
        onCollapseChange: ({ detail }) => setCollapsed(detail.collapsed),
        renderItem: ({ id }) => id,
        renderGroup: (value, group) => createElement(Heading, { text: `${value} of ${group.length}:` }),
      });
    }
    const root = createRoot(box);
    root.render(createElement(List));
    onCleanup(() => root.unmount());
    return (items) => setItems(items);
  },
  Vue(box) {
    const [items, collapsed] = [ref(ITEMS), ref([])];
    const Heading = {
      props: ['text'],
      setup(props) {
        const clicks = ref(0);
        return () => [props.text, h('button', { onClick: () => clicks.value++ }, clicks.value)];
      },
    };
    const app = createApp(() =>
      h(
        VueItems,
        {
          ...PROPS,
          items: items.value,
          collapsed: collapsed.value,
          title: collapsed.value.join(),
          'onUpdate:collapsed': (value) => (collapsed.value = value),
        },
        {
          item: ({ item }) => String(item.id),
          group: ({ value, items }) => h(Heading, { text: `${value} of ${items.length}:` }),
        },
      ),
    );
    app.mount(box);
    onCleanup(() => app.unmount());
    return (next) => (items.value = next);
  },
};

for (const [name, mountIn] of Object.entries(APPLICATIONS)) {
  describe(`<RichItems> in ${name}`, () => {
    async function start() {
      const box = insert('');
      const setItems = mountIn(box);
      const headings = () => [...box.querySelectorAll('[data-group]')];
      await until(() => headings()[0]?.textContent === 'T0 of 3:0' && row(box.firstElementChild, 0));
      await settle();
      return { list: box.firstElementChild, headings, setItems };
    }

    it('renders headings that keep their state, and folds', async () => {
      const { list, headings, setItems } = await start();
      await click(headings()[0].querySelector('button'));
      await click(headings()[1]);
      await until(() => list.title === 'T1' && !row(list, 3) && row(list, 6));
      setItems(ITEMS.slice(1));
      await until(() => headings()[0].textContent === 'T0 of 2:1');
      await list.scrollToIndex(298);
      expect(headings().at(-1).textContent).to.equal('T99 of 3:0');
    });

    it('has all rows and headings in place when beforeprint has been dispatched', async () => {
      const { list, headings } = await start();
      dispatchEvent(new Event('beforeprint'));
      const printed = [rows(list).filter((each) => each.assignedSlot).length, headings().at(-1).textContent];
      dispatchEvent(new Event('afterprint'));
      expect(printed).to.deep.equal([300, 'T99 of 3:0']);
      await until(() => rows(list).length < 60);
    });
  });
}
