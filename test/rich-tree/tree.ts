import { range } from '../support/index.js';
import { mountList, rows } from '../rich-items/list.js';

export const node = (id, ...children) => ({ id, name: id, ...(children.length > 0 && { children }) });

export const places = () => [
  node('Europe', node('France', node('Paris'), node('Orléans')), node('Norway', node('Oslo'), node('Tromsø'))),
  node('Asia', node('Japan', node('Osaka'))),
  node('Antarctica'),
];

/** One root, ten children each: 111,111 nodes at a depth of five. */
export const wide = (depth, id = 'n') => node(id, ...range(depth && 10, (at) => wide(depth - 1, id + at)));

export async function mountTree(properties, options) {
  const made = await mountList(
    { items: places(), itemKey: 'id', displayPath: 'name', ...properties },
    { tag: 'rich-tree', content: '', style: 'width: 400px; height: 300px', ...options },
  );
  return { ...made, tree: made.list };
}

/** Each row's text, after a dot for each level below the first. */
export const outline = (tree) =>
  rows(tree)
    .map((row) => '.'.repeat(row.ariaLevel - 1) + row.textContent)
    .join(' ');
export const named = (tree, text) => rows(tree).find((row) => row.textContent === text);
export const controlOf = (row, part) => row.assignedSlot.parentNode.querySelector(`[part~=${part}]`);
export const marks = () => [...(CSS.highlights.get('mullion-match') ?? [])].map(String);
