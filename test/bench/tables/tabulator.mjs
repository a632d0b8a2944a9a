import { SortModule, Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css';
import { COLUMN_WIDTH, ROW_HEIGHT, addStyle, offerJobs } from './jobs.mjs';

Tabulator.registerModule([SortModule]);
addStyle(`${styles} .tabulator .tabulator-header { height: ${ROW_HEIGHT}px }`);
let table;

offerJobs({
  cells: '.tabulator-cell',
  driftsInScroll: true,
  mount(box, data, fields) {
    const sorterOf = (field) => (typeof data[0][field] === 'number' ? 'number' : 'string');
    const columns = fields.map((field) => ({ field, title: field, width: COLUMN_WIDTH, sorter: sorterOf(field) }));
    table = new Tabulator(box, { data, columns, height: 600, rowHeight: ROW_HEIGHT, renderHorizontal: 'virtual' });
    return new Promise((resolve) => table.on('tableBuilt', resolve));
  },
  sort: (field) => table.setSort(field, 'asc'),
  async change(changes) {
    await table.updateData(changes.map(({ row, total }) => ({ id: row.id, total })));
    table.setSort('total', 'asc');
  },
});
