import fc from 'fast-check';
import { boxIn } from '../support/arranging.js';
import { expect, insert, range } from '../support/index.js';
import { tile } from './tiles.js';

for (const [mode, attributes] of Object.entries({
  shares: '',
  columns: 'column-width="90"',
  'dense columns': 'column-width="90" dense',
})) {
  it(`after any edits in ${mode}, a new panel restores the same layout`, async () => {
    const keyPress = fc.tuple(fc.constantFrom('ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'End'), fc.boolean());
    const edit = fc.record({
      kind: fc.constantFrom(' ', ' ', ' ', 'Escape', 'remove', 'add', 'prepend', 'set'),
      index: fc.nat(20),
      keys: fc.array(keyPress, { maxLength: 5 }),
    });
    const SIZES = [
      'data-width="1/3" data-height="25%" data-span="2"',
      'data-width="250‰"',
      'data-width="70" data-height="3em"',
    ];
    const markup = (content) => `<tile-panel reorderable resizable ${attributes}
      style="width: 400px; height: 300px; gap: 6px; grid-auto-rows: 50px; --mullion-motion-duration: 0s">${content}</tile-panel>`;
    const layoutOf = (panel) => [...panel.children].map((child) => boxIn(panel, child));

    const property = fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 12 }), async (edits) => {
      const box = insert(markup(range(7, (at) => tile(`t${at}`, SIZES[at % 3], 'T')).join('')));
      const panel = box.firstChild;
      for (const [step, { kind, index, keys }] of edits.entries()) {
        await panel.updateComplete;
        const child = panel.children[index % panel.children.length];
        // Made-up keys, as real ones would take minutes. Other tests press them.
        const send = (key, shiftKey) =>
          child.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true }));
        if (kind === 'add' || !child) panel.insertAdjacentHTML('afterbegin', tile(`n${step}`, SIZES[index % 3], 'N'));
        else if (kind === 'remove') child.remove();
        else if (kind === 'prepend') panel.prepend(child);
        else if (kind === 'set') Object.assign(child.dataset, { width: '1/5', span: 3 });
        else for (const each of [[' '], ...keys, [kind]]) send(...each);
      }
      await panel.updateComplete;
      panel.scrollTop = 0;
      const [saved, layout] = [JSON.stringify(panel.save()), layoutOf(panel)];
      box.innerHTML = markup(panel.innerHTML);
      box.firstChild.restore(saved);
      await box.firstChild.updateComplete;
      expect(layoutOf(box.firstChild)).to.deep.equal(layout);
      expect(JSON.stringify(box.firstChild.save())).to.equal(saved);
      box.remove();
    });
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });
}
