import '../../../dist/components/elements/dock-panel/index.js';
import { COLUMNS, ROWS, TABS, definePage, idOf } from './page.mjs';

const range = (length, make) => Array.from({ length }, (_, index) => make(index));

definePage((parent, windows) => {
  const panel = Object.assign(document.createElement('dock-panel'), { resizable: true });
  panel.style.height = '100%';
  for (const { id, content } of windows)
    panel.appendChild(Object.assign(document.createElement('dock-window'), { id, heading: id })).append(content);
  const parts = range(COLUMNS, (column) => ({
    split: 'column',
    parts: range(ROWS, (row) => ({ tabs: range(TABS, (tab) => idOf(column, row, tab)) })),
  }));
  const children = windows.map(({ id }) => ({ key: id }));
  panel.restore({ version: 2, element: 'dock-panel', children, trees: [{ split: 'row', parts }] });
  parent.append(panel);
  return { select: (id) => panel.activate(id), save: () => panel.save(), restore: (state) => panel.restore(state) };
});
