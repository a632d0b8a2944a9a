import { RichItems } from 'mullion/react';
import { useState } from 'react';
import { ORDERS, makeOrders, renamed } from '../../common/orders';
import { OrderRow } from './OrderRow';

export function OrderList() {
  const [orders, setOrders] = useState(ORDERS);
  const [selected, setSelected] = useState<unknown[]>([]);
  const rename = (id: number, name: string) => setOrders(renamed(orders, id, name));
  return (
    <>
      <button id="select" onClick={() => setSelected([3])}>
        Select
      </button>
      <button id="prepend" onClick={() => setOrders([...makeOrders(50, -50), ...orders])}>
        Add above
      </button>
      <button id="replace" onClick={() => setOrders(makeOrders(20, 500_000))}>
        Replace
      </button>
      <button id="drop" onClick={() => setOrders(orders.toSpliced(1, 1))}>
        Remove the second
      </button>
      <output id="selected">{selected.join()}</output>
      <RichItems
        items={orders}
        itemKey="id"
        selection="multiple"
        selected={selected}
        onSelectionChange={(event) => setSelected(event.detail.selected)}
        renderItem={(order) => <OrderRow order={order} onRename={(name) => rename(order.id, name)} />}
      />
    </>
  );
}
