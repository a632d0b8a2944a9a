import { CollectionView } from '../../../dist/components/data/collection-view.js';
import '../../../dist/components/elements/rich-table/index.js';
import { COLUMN_WIDTH, offerJobs } from './jobs.mjs';

let table;

offerJobs({
  cells: '[data-index] > [data-column]',
  mount(box, rows, fields, { isArray } = {}) {
    table = Object.assign(document.createElement('rich-table'), {
      items: isArray ? rows : new CollectionView(rows, { key: 'id' }),
      columns: fields.map((path) => ({ path, width: `${COLUMN_WIDTH}px` })),
    });
    table.style.cssText = 'box-sizing: border-box; height: 100%';
    box.append(table);
    return table.updateComplete;
  },
  sort(path) {
    table.sort = [{ path }];
    return table.updateComplete;
  },
  change(changes) {
    for (const { row, total } of changes) table.items.update(row.id, { total });
    return table.updateComplete;
  },
});
