import { RichTable, type SortRule, TableColumn } from 'mullion/react';
import { useState } from 'react';
import { type Order, makeOrders } from '../../common/orders';
import { OrderRow } from './OrderRow';

export function OrderTable() {
  const [orders, setOrders] = useState(() => makeOrders(500));
  const [sort, setSort] = useState<readonly SortRule[]>([]);
  return (
    <RichTable
      items={orders}
      itemKey="id"
      editable
      sort={sort}
      onSortChange={(event) => setSort(event.detail.sort)}
      onItemChange={(event) => {
        const { key, path, value } = event.detail;
        event.preventDefault();
        setOrders((old) => old.map((order) => (order.id === key ? { ...order, [path]: value } : order)));
      }}
      renderDetails={(order) => <p>All about {order.name}</p>}
    >
      <TableColumn<Order> path="id" readonly render={(order) => <OrderRow order={order} />} />
      <TableColumn
        path="name"
        editor={(_, edit) => (
          <input aria-label="Name" value={String(edit.value)} onChange={(event) => edit.setValue(event.target.value)} />
        )}
      />
    </RichTable>
  );
}
