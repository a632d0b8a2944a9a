import '../../../dist/components/elements/tile-panel/index.js';
import { definePage } from './page.mjs';

definePage((parent, tiles) => {
  const panel = document.createElement('tile-panel');
  Object.assign(panel, { columnWidth: 20, maxColumns: 12, reorderable: true, resizable: true });
  panel.style.cssText = 'gap: 8px; grid-auto-rows: 60px';
  for (const { id, span, element } of tiles) {
    Object.assign(element.dataset, { key: id, span });
    panel.append(element);
  }
  parent.append(panel);
});
