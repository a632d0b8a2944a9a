import type { RichItems as RichItemsElement } from 'mullion';
import { type ColumnDefinition, RichItems, RichTable, SqueezeStack, TableColumn, TilePanel } from 'mullion/react';
import { createRef } from 'react';
import { ORDERS, type Order } from '../../common/orders';

const columns: ColumnDefinition<Order>[] = [{ path: 'name', render: (order) => <b>{order.name}</b> }];

export const accepted = [
  <RichTable items={ORDERS} columns={columns} groupBy="name" />,
  <RichTable items={ORDERS} columns={['id', { path: 'name', editor: (order, edit) => order.name + edit.typed }]} />,
  <TableColumn hidden render={(order: Order) => order.name} validate={(name: string) => name.length > 9 && 'Long'} />,
  <RichItems
    ref={createRef<RichItemsElement<Order>>()}
    items={ORDERS}
    className="wide"
    onItemActivate={({ detail }) => detail.item.name}
  />,
  <rich-items
    items={ORDERS}
    itemKey={(order: Order) => order.id}
    onrange-change={({ detail }) => detail.first.toFixed()}
  />,
  <tile-panel max-columns="4" maxColumns={4} />,
];

export const refused = [
  // @ts-expect-error: an order has no price
  <RichTable items={ORDERS} columns={[{ render: (order) => order.price }]} />,
  // @ts-expect-error: an order has no price
  <TableColumn<Order> editor={(order) => order.price} />,
  // @ts-expect-error: React cannot render a DOM node
  <RichTable items={ORDERS} renderDetails={() => new Text()} />,
  // @ts-expect-error: not one of the keywords
  <SqueezeStack orientation="diagonal" />,
  // @ts-expect-error: not a number
  <TilePanel maxColumns="many" />,
  // @ts-expect-error: read-only
  <TilePanel columnCount={2} />,
  // @ts-expect-error: an order has no price
  <RichItems items={ORDERS} renderItem={(order) => order.price} />,
  // @ts-expect-error: an order has no price
  <RichItems items={ORDERS} renderGroup={(_, orders) => orders[0]?.price} />,
  // @ts-expect-error: the event has no such detail
  <TilePanel onTileMove={({ detail }) => detail.width} />,
  // @ts-expect-error: not one of the keywords
  <rich-items selection="some" />,
  // @ts-expect-error: not a number
  <tile-panel max-columns="many" />,
];
