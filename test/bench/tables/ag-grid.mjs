import { ClientSideRowModelApiModule, ClientSideRowModelModule, ColumnApiModule, createGrid } from 'ag-grid-community';
import { COLUMN_WIDTH, ROW_HEIGHT, offerJobs } from './jobs.mjs';

const modules = [ClientSideRowModelModule, ClientSideRowModelApiModule, ColumnApiModule];
let grid;

offerJobs({
  cells: '.ag-cell',
  mount(box, rowData, fields) {
    const options = {
      rowData,
      columnDefs: fields.map((field) => ({ field, width: COLUMN_WIDTH })),
      getRowId: ({ data }) => String(data.id),
      rowHeight: ROW_HEIGHT,
      headerHeight: ROW_HEIGHT,
      animateRows: false,
      deltaSort: true,
    };
    return new Promise(
      (onFirstDataRendered) => (grid = createGrid(box, { ...options, onFirstDataRendered }, { modules })),
    );
  },
  sort: (colId) => grid.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
  change: (changes) =>
    grid.applyTransaction({ update: changes.map(({ row, total }) => Object.assign(row, { total })) }),
});
