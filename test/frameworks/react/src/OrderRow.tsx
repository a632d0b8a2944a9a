import { createContext, useContext, useState } from 'react';
import type { Order } from '../../common/orders';

export const Currency = createContext('');

export function OrderRow({ order, onRename }: { order: Order; onRename?: (name: string) => void }) {
  const [count, setCount] = useState(0);
  return (
    <>
      <b>{order.name}</b>
      <button onClick={() => setCount(count + 1)}>{`${count} ${useContext(Currency)}`}</button>
      {onRename && <input aria-label="Name" value={order.name} onChange={(event) => onRename(event.target.value)} />}
    </>
  );
}
