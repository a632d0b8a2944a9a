import { DockPanel, DockWindow, NavPager } from 'mullion/react';
import { useState } from 'react';
import { OrderGroups } from './OrderGroups';
import { start } from './start';
import { Twins } from './Twins';

function Workspace() {
  const [renders, setRenders] = useState(0);
  return (
    <DockPanel style={{ height: 200 }}>
      <DockWindow id="search" heading="Search" closable closed />
      <div>
        <NavPager
          ref={(pager) => pager?.setAttribute('data-by-ref', pager.localName)}
          count={9}
          position={3}
          onPageChange={() => setRenders(renders + 1)}
        />
        <output>{renders}</output>
      </div>
    </DockPanel>
  );
}

start(
  <>
    <Twins />
    <Workspace />
    <OrderGroups />
  </>,
);
