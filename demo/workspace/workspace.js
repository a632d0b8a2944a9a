import { byId, create } from '../site/dom.js';
import { remember } from '../site/remember.js';
import '../site/site-bar.js';
import { closeNote, currentArea, openNote, selectNext } from './editor.js';
import { folders } from './notes.js';

/** @typedef {import('./notes.js').Note} Note */

const [desk, status, preview] = [byId('dock-panel', 'desk'), byId('p', 'status'), byId('iframe', 'page')];
const tree = /** @type {import('../../components/index.js').RichTree<Note>} */ (byId('rich-tree', 'tree'));
// On a phone it would cover the text.
byId('dock-window', 'counts').closed = desk.offsetWidth < 500;
const arrangement = remember(desk, ['layout-change'], status);

function showPreview() {
  const body = preview.contentDocument?.body;
  if (!body) return;
  const { color, font, colorScheme } = getComputedStyle(desk);
  Object.assign(body.ownerDocument.documentElement.style, { color, font, colorScheme });
  body.style.margin = '12px';
  const blocks = currentArea().value.split(/\n\s*\n/);
  body.replaceChildren(
    ...blocks.map((text) => (text.startsWith('# ') ? create('h2', {}, text.slice(2)) : create('p', {}, text))),
  );
}

byId('div', 'sheet').addEventListener('input', () => {
  const { value } = currentArea();
  byId('dd', 'words').textContent = String(value.match(/[\p{L}\p{N}]+/gu)?.length ?? 0);
  byId('dd', 'lines').textContent = String(value.split('\n').length);
  showPreview();
});
preview.addEventListener('load', showPreview);
addEventListener('theme-change', showPreview);

tree.items = folders;
tree.expanded = folders.map(({ name }) => name);
tree.addEventListener('selection-change', ({ detail }) => {
  const [note] = tree.find(({ name }) => name === detail.selected[0]);
  if (note && !note.children) openNote(note.name, note.text);
});
const firstNotes = folders[0].children ?? [];
for (const { name, text } of firstNotes) openNote(name, text);
openNote(firstNotes[0].name);

let newCount = 0;
/** @type {Record<string, (argument: string) => void>} */
const commands = {
  new() {
    const name = `Note ${++newCount}`;
    tree.items = [...(tree.items ?? []), { name }];
    openNote(name);
    currentArea().focus();
  },
  close() {
    if (!closeNote()) status.textContent = 'The last tab stays open.';
  },
  select() {
    currentArea().focus();
    currentArea().select();
  },
  show(id) {
    // Back where it was: `show` alone would float it.
    byId('dock-window', id).closed = false;
    desk.show(id);
    arrangement.store();
  },
  reset: arrangement.reset,
};
for (const menu of byId('dock-panel', 'workspace').querySelectorAll('nav-menu'))
  menu.addEventListener('menu-select', ({ detail }) => {
    const [name, argument] = detail.value.split(':');
    status.textContent = '';
    commands[name](argument);
  });

byId('form', 'finder').addEventListener('submit', (event) => {
  event.preventDefault();
  const { value } = byId('input', 'needle');
  status.textContent = selectNext(value) ? '' : `“${value}” is not in this note.`;
});
