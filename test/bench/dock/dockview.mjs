import { createDockview } from 'dockview';
import css from 'dockview/dist/styles/dockview.css' with { type: 'text' };
import { definePage, idOf } from './page.mjs';

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));

function positionOf({ column, row, tab }) {
  if (tab > 0) return { referencePanel: idOf(column, row, 0), direction: 'within' };
  if (row > 0) return { referencePanel: idOf(column, row - 1, 0), direction: 'below' };
  return column > 0 ? { direction: 'right' } : undefined;
}

definePage((parent, windows) => {
  const contents = new Map(windows.map(({ id, content }) => [id, content]));
  const dock = createDockview(parent, { createComponent: ({ id }) => ({ element: contents.get(id), init() {} }) });
  dock.layout(parent.offsetWidth, parent.offsetHeight);
  for (const each of windows)
    dock.addPanel({ id: each.id, component: 'content', position: positionOf(each), inactive: each.tab > 0 });
  return {
    select(id) {
      const { api, group } = dock.getPanel(id);
      api.setActive();
      group.element.querySelector('.dv-active-tab').focus();
    },
    save: () => dock.toJSON(),
    restore: (state) => dock.fromJSON(state),
  };
});
