// The React and Vue components in a DOM that has no layout.
import * as inReact from 'mullion/react';
import * as inVue from 'mullion/vue';
import { createElement, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { h, render } from 'vue';
import { failOnProblems, mount, textsOf } from './support.mjs';

failOnProblems();
const items = ['Tea', 'Rice'];

async function reactRoot() {
  const container = await mount('main');
  const root = createRoot(container);
  onTestFinished(() => root.unmount());
  return { container, show: (...nodes) => flushSync(() => root.render(createElement('section', null, ...nodes))) };
}

test('React renders rows, passes a ref, and calls the latest listener', async () => {
  const { container, show } = await reactRoot();
  const [ref, first, latest] = [createRef(), vi.fn(), vi.fn()];
  const renderItem = (item) => createElement('b', null, item);
  for (const onSelectionChange of [first, latest])
    show(createElement(inReact.RichItems, { ref, items, selection: 'single', renderItem, onSelectionChange }));
  await vi.waitFor(() => expect(textsOf(container, '[role=option] > b')).toEqual(items));
  ref.current.querySelector('b').click();
  expect(first).not.toHaveBeenCalled();
  expect(latest.mock.calls.map(([{ detail }]) => detail.selected)).toEqual([['Tea']]);
});

test('React gives each component the attributes that it gives a div', async () => {
  const { container, show } = await reactRoot();
  const attributesOf = (element, names) => names.map((name) => `${name}=${element.getAttribute(name)}`);
  const names = 'translate draggable spellcheck contenteditable hidden inert aria-busy title class tabindex'.split(' ');
  for (const props of [
    { translate: 'no', draggable: 'false', spellCheck: 'false', contentEditable: 'false', hidden: false, title: 'A' },
    { translate: 'yes', draggable: true, spellCheck: false, contentEditable: true, hidden: true, 'aria-busy': true },
    { className: 'wide', hidden: 0, inert: true, 'aria-busy': false },
  ]) {
    const all = { ...props, tabIndex: 0, suppressContentEditableWarning: true };
    const components = Object.values(inReact).filter(({ displayName }) => displayName);
    show(...['div', ...components].map((type) => createElement(type, all)));
    const [div, ...elements] = container.firstChild.children;
    for (const element of elements)
      expect(attributesOf(element, names), element.localName).toEqual(attributesOf(div, names));
  }
});

test('Vue renders rows, and updates a model', async () => {
  const container = await mount('main');
  const update = vi.fn();
  const props = { items, selection: 'single', 'onUpdate:selected': update };
  render(h(inVue.RichItems, props, { item: ({ item }) => h('b', item) }), container);
  await vi.waitFor(() => expect(textsOf(container, '[role=option] > b')).toEqual(items));
  container.querySelector('b').click();
  expect(update.mock.calls).toEqual([[['Tea']]]);
  render(null, container);
});
