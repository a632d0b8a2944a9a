// A tree of 111,111 nodes, and the actions to time on it. Each returns the number of rows that it must leave.
import '../../dist/components/rich-tree/index.js';

const WORDS = ['Café', 'Harbour', 'Bridge', 'Müller', 'Station', 'Garden', 'Market'];
let count = 0;

function grow(depth, id) {
  const node = { id, name: `${WORDS[++count % WORDS.length]} ${id}` };
  if (depth > 0) node.children = Array.from({ length: 10 }, (_, at) => grow(depth - 1, id + at));
  return node;
}

const tree = Object.assign(document.createElement('rich-tree'), {
  // As from a server.
  items: JSON.parse(JSON.stringify([grow(5, 'n')])),
  itemKey: 'id',
  displayPath: 'name',
});
tree.style.cssText = 'width: 600px; height: 600px';
document.body.append(tree);

const keysOf = ({ id, children = [] }) => [id, ...children.flatMap(keysOf)];
const keys = keysOf(tree.items[0]);

window.actions = {
  'first filter keystroke': () => ((tree.filter = 'n'), 111_111),
  'next keystroke': () => ((tree.filter = 'n4'), 11_112),
  'expand all': () => ((tree.expanded = keys), 111_111),
  reveal: () => (tree.reveal('n98765'), 51),
  'check all': () => (tree.shadowRoot.querySelector('[part~=checkbox]').click(), 1),
};

/** From the call until the rows are laid out. */
window.time = async (name) => {
  tree.checkable = name === 'check all';
  if (name === 'next keystroke') tree.filter = 'n';
  for (let count = 0; count < 3; count++) await window.frame();
  const start = performance.now();
  const rows = window.actions[name]();
  await tree.updateComplete;
  tree.getBoundingClientRect();
  const ms = performance.now() - start;
  if (!tree.itemAt(rows - 1) || tree.itemAt(rows)) throw new Error(`${name} did not leave ${rows} rows.`);
  return ms;
};
