// The browser does not disconnect the elements of a page that it unloads.
import { canCollect, survivorsOf } from '../soak/heap.js';
import { expect, settle } from '../support/index.js';
import { elements, specimen } from './specimen.js';

/** Shows every element in a window, and returns weak references to them and to the window's document. */
async function fill(view) {
  const made = elements.flatMap((definition) => [specimen(definition), specimen(definition)]);
  // An overlay with no target is listed with the others of its kind.
  for (const { element } of made.filter((_, at) => at % 2)) if ('target' in element) element.target = null;
  // A plot that is out of view would start no worker.
  for (const { stage } of made) stage.style.cssText += 'position: absolute; top: 0';
  view.document.body.append(...made.map(({ stage }) => stage));
  await settle(view);
  await settle(view);
  return [view.document, ...made.map(({ element }) => element)].map((node) => new WeakRef(node));
}

const WAYS = {
  'a frame that is removed': async () => {
    const iframe = Object.assign(document.createElement('iframe'), { width: 700, height: 450 });
    document.body.append(iframe);
    const references = await fill(iframe.contentWindow);
    iframe.remove();
    return references;
  },
  'a popup window that is closed': async () => {
    const view = open('', '', 'popup, width=700, height=450');
    const references = await fill(view);
    view.close();
    return references;
  },
};

for (const [name, leave] of Object.entries(WAYS)) {
  (canCollect ? it : it.skip)(`every element that is left in ${name} is freed`, async () => {
    const references = await leave();
    expect(await survivorsOf(references, ({ nodeName }) => nodeName)).to.deep.equal([]);
  });
}
