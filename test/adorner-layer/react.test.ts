import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { AdornerLayer } from '../../components/frameworks/generated/react/adorner-layer.js';
import { expect, focused, insert, onCleanup, settle, until } from '../support/index.js';

const Choices = () => h('p', null, h('button', null, 'Delete'), h('button', { autoFocus: true }, 'Keep'));

describe('<AdornerLayer> in React', () => {
  for (const states of [[true], [false, true, false, true]]) {
    it(`focuses what has autoFocus when open is ${states.join(', ')}`, async () => {
      const box = insert('');
      const root = createRoot(box);
      onCleanup(() => root.unmount());
      for (const open of states) {
        root.render(h(AdornerLayer, { modal: true, label: 'Ask', open }, h(Choices)));
        await until(() => box.firstChild?.matches(':state(open)') === open);
        await settle();
        if (open) expect(focused().textContent).to.equal('Keep');
      }
    });
  }
});
