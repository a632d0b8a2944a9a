import { GridStack } from 'gridstack';
import css from 'gridstack/dist/gridstack.min.css' with { type: 'text' };
import { definePage } from './page.mjs';

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));

definePage((parent, tiles, isPlaced) => {
  const grid = parent.appendChild(Object.assign(document.createElement('div'), { className: 'grid-stack' }));
  let column = 0;
  const widgets = tiles.map(({ id, span, element }) => {
    const place = isPlaced && { x: column % 12, y: Math.floor(column / 12) };
    column += span;
    return { id, w: span, content: element.textContent, ...place };
  });
  GridStack.init(isPlaced ? { cellHeight: 68, margin: 4 } : {}, grid).load(widgets);
});
