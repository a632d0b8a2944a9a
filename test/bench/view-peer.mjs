// Sorts with TanStack Table's core, which makes a row object for each item.
import { constructTable, createSortedRowModel, rowSortingFeature, tableFeatures } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';

export function sortInPeer(data, path, compare) {
  const table = constructTable({
    features: tableFeatures({
      coreReactivityFeature: storeReactivityBindings(),
      rowSortingFeature,
      sortedRowModel: createSortedRowModel(),
    }),
    columns: [{ accessorKey: path, sortFn: (a, b) => compare(a.original[path], b.original[path]) }],
    data,
    initialState: { sorting: [{ id: path, desc: false }] },
  });
  const { rows } = table.getRowModel();
  if (rows.slice(1, 100).some((row, at) => compare(rows[at].original[path], row.original[path]) > 0))
    throw new Error('The peer has not sorted.');
  return table;
}
