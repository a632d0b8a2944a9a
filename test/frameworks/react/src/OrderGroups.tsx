import { RichItems } from 'mullion/react';
import { useState } from 'react';
import { BY_STATUS } from '../../common/orders';

export function OrderGroups() {
  const [collapsed, setCollapsed] = useState<unknown[]>([]);
  return (
    <RichItems
      items={BY_STATUS}
      displayPath="name"
      groupPath="status"
      collapsible
      collapsed={collapsed}
      onCollapseChange={(event) => setCollapsed(event.detail.collapsed)}
      renderGroup={(status: string, orders) => <b>{`${status}: ${orders.length}`}</b>}
    />
  );
}
