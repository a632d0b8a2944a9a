import { definePage } from './page.mjs';

definePage((parent, tiles) => {
  const grid = document.createElement('div');
  grid.style.cssText = 'display: grid; grid: auto-flow 60px / repeat(12, minmax(0, 1fr)); gap: 8px';
  for (const { span, element } of tiles) grid.appendChild(element).style.gridColumn = `span ${span}`;
  parent.append(grid);
});
