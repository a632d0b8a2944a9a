import { RichTree } from 'mullion/react';
import { useState } from 'react';
import { FOLDERS } from '../../common/orders';
import { OrderRow } from './OrderRow';

export function OrderTree() {
  const [expanded, setExpanded] = useState<unknown[]>([-2, -1]);
  return (
    <>
      <output id="expanded">{expanded.join()}</output>
      <RichTree
        items={FOLDERS}
        itemKey="id"
        expanded={expanded}
        onExpandChange={(event) => setExpanded(event.detail.expanded)}
        renderItem={(order) => <OrderRow order={order} />}
      />
    </>
  );
}
