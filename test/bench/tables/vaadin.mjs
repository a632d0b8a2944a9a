import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { COLUMN_WIDTH, ROW_HEIGHT, addStyle, offerJobs } from './jobs.mjs';

addStyle(`vaadin-grid { height: 100% } vaadin-grid::part(row) { box-sizing: border-box; height: ${ROW_HEIGHT}px }`);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
let grid;

offerJobs({
  cells: 'vaadin-grid-cell-content',
  mount(box, items, fields) {
    grid = make('vaadin-grid', { items, itemIdPath: 'id', columnRendering: 'lazy' });
    grid.append(
      ...fields.map((path) => make('vaadin-grid-sort-column', { path, width: `${COLUMN_WIDTH}px`, flexGrow: 0 })),
    );
    box.append(grid);
  },
  sort(field) {
    [...grid.querySelectorAll('vaadin-grid-sort-column')].find(({ path }) => path === field).direction = 'asc';
  },
  change(changes) {
    for (const { row, total } of changes) row.total = total;
    grid.clearCache();
  },
});
