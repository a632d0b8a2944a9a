import type { RichItems as RichItemsElement } from 'mullion';
import { RichItems, SqueezeStack, TilePanel } from 'mullion/react';
import { createRef } from 'react';
import { ORDERS, type Order } from '../../common/orders';

export const accepted = [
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
