/** The words that a table needs from the start. Its features bring the others. */
export const firstMessages = {
  noRows: 'No rows',
  noMatches: 'No rows match the filters.',
  valueHeading: 'Value',
  emptyValue: '(Empty)',
  yes: 'Yes',
  no: 'No',
  selectRow: 'Select row',
  selectAll: 'Select all',
  expandRow: 'Expand',
  collapseRow: 'Collapse',
  rowCount: { one: '{count} row', other: '{count} rows' },

  sumOf: 'Sum',
  averageOf: 'Average',
  minOf: 'Minimum',
  maxOf: 'Maximum',
  countOf: 'Count',

  columnMenu: 'Menu of {name}',
  columnFilter: 'Filter for {name}',
  isFiltered: 'Filtered',
  sortedAscending: '{name}: ascending.',
  sortedDescending: '{name}: descending.',
  notSorted: '{name}: not sorted.',
};
