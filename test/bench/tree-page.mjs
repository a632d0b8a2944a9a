// A tree of 111,111 nodes, and the actions to time on it.
import '../../dist/components/elements/rich-tree/index.js';

const WORDS = ['Café', 'Harbour', 'Bridge', 'Müller', 'Station', 'Garden', 'Market'];
let count = 0;

function grow(depth, id) {
  const node = { id, name: `${WORDS[++count % WORDS.length]} ${id}` };
  if (depth > 0) node.children = Array.from({ length: 10 }, (_, at) => grow(depth - 1, id + at));
  return node;
}

const json = JSON.stringify([grow(5, 'n')]);
const keysOf = ({ id, children = [] }) => [id, ...children.flatMap(keysOf)];
let tree, keys;

/** Each returns the number of rows that it must leave. */
const actions = {
  'first filter keystroke': () => ((tree.filter = 'n'), 111_111),
  'next keystroke': () => ((tree.filter = 'n4'), 11_112),
  'expand all': () => ((tree.expanded = keys), 111_111),
  reveal: () => (tree.reveal('n98765'), 51),
  'check all': () => (tree.shadowRoot.querySelector('[part~=checkbox]').click(), 1),
  // A yardstick for the machine: making the nodes.
  'JSON.parse': () => JSON.parse(json).length,
};

/** A new element with new nodes, so that nothing about them is known yet. */
window.prepare = async (name) => {
  const items = JSON.parse(json);
  keys = keysOf(items[0]);
  tree = Object.assign(document.createElement('rich-tree'), { items, itemKey: 'id', displayPath: 'name' });
  tree.style.cssText = 'width: 600px; height: 600px';
  tree.checkable = name === 'check all';
  document.body.replaceChildren(tree);
  if (name === 'next keystroke') tree.filter = 'n';
  for (let frames = 0; frames < 3; frames++) await window.frame();
};

/** From the call until the rows are laid out. */
window.time = async (name) => {
  const start = performance.now();
  const rows = actions[name]();
  await tree.updateComplete;
  tree.getBoundingClientRect();
  const ms = performance.now() - start;
  if (!tree.itemAt(rows - 1) || tree.itemAt(rows)) throw new Error(`${name} did not leave ${rows} rows.`);
  return ms;
};
