import { defineCustomElement } from '@revolist/revogrid/standalone';
import { COLUMN_WIDTH, ROW_HEIGHT, addStyle, offerJobs } from './jobs.mjs';

defineCustomElement();
addStyle(`revo-grid revogr-header .header-rgRow { height: ${ROW_HEIGHT}px !important }`);
let grid;
const next = (type) => new Promise((resolve) => grid.addEventListener(type, resolve, { once: true }));

offerJobs({
  cells: '.rgCell',
  driftsInScroll: true,
  mount(box, source, fields) {
    const columns = fields.map((prop) => ({ prop, name: prop, size: COLUMN_WIDTH, sortable: true }));
    grid = Object.assign(document.createElement('revo-grid'), { source, columns, rowSize: ROW_HEIGHT, readonly: true });
    grid.style.height = '100%';
    box.append(grid);
    return next('aftergridinit');
  },
  sort(prop) {
    grid.sorting = { columns: [{ prop, order: 'asc' }] };
    return next('aftersortingapply');
  },
  change(changes) {
    for (const { row, total } of changes) row.total = total;
    grid.source = [...grid.source];
    return next('aftersortingapply');
  },
});
