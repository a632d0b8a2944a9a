import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, ref } from 'vue';
import { CollectionView } from '../../components/data/collection-view.js';
import { RichItems as ReactItems } from '../../components/frameworks/generated/react/rich-items.js';
import { RichItems as VueItems } from '../../components/frameworks/generated/vue/rich-items.js';
import { makeItems, texts } from '../rich-items/list.js';
import { insert, onCleanup, until } from '../support/index.js';

// Vue warns if a bundler has not defined these.
for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'])
  window[`__VUE_${flag}__`] = false;

const MOUNTS = {
  React(box, view) {
    const root = createRoot(box);
    onCleanup(() => root.unmount());
    root.render(createElement(ReactItems, { items: view, renderItem: ({ name }) => name }));
  },
  // A `ref` wraps most objects in a proxy.
  Vue(box, view) {
    const items = ref(view);
    const app = createApp(() => h(VueItems, { items: items.value }, { item: ({ item }) => item.name }));
    onCleanup(() => app.unmount());
    app.mount(box);
  },
};

describe('a list component whose items are a view', () => {
  for (const [framework, mountIn] of Object.entries(MOUNTS)) {
    it(`follows it in ${framework}`, async () => {
      const view = Object.assign(new CollectionView(makeItems(3), { key: 'id' }), { sort: [{ path: 'name' }] });
      const box = insert('');
      const shows = (names) => until(() => box.firstElementChild && texts(box.firstElementChild).join() === names);
      mountIn(box, view);
      await shows('Item 0,Item 1,Item 2');
      view.update(0, { name: 'A' });
      await shows('A,Item 1,Item 2');
      view.update(0, { name: 'Z' });
      view.remove(1);
      await shows('Item 2,Z');
    });
  }
});
