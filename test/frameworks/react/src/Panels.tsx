import { AdornerLayer, NavToolbar, SqueezeStack, TilePanel, VisibleObserver } from 'mullion/react';
import { useState } from 'react';
import { NAMES } from '../../common/orders';

export function Panels() {
  const [names, setNames] = useState(NAMES);
  const [said, setSaid] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const [isSeen, setIsSeen] = useState(false);
  return (
    <>
      <button id="add" onClick={() => setNames([...names, 'Fir'])}>
        Add
      </button>
      <button id="remove" onClick={() => setNames(names.filter((name) => name !== 'Damson'))}>
        Remove
      </button>
      <button id="reverse" onClick={() => setNames(names.toReversed())}>
        Reverse
      </button>
      <button id="hint">{isOpen ? 'Open' : 'Closed'}</button>
      <output id="said">{said}</output>
      <AdornerLayer for="hint" trigger="click" open={isOpen} onOpenChange={(event) => setIsOpen(event.detail.open)}>
        <button id="dismiss" onClick={() => setIsOpen(false)}>
          Dismiss
        </button>
      </AdornerLayer>
      <NavToolbar label="Trees">
        {names.map((name) => (
          <button key={name} onClick={() => setSaid(name)}>
            {name}
          </button>
        ))}
      </NavToolbar>
      <SqueezeStack minSize={10}>
        {names.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </SqueezeStack>
      <TilePanel columnWidth={100} reorderable onTileMove={(event) => setSaid(event.detail.order.join())}>
        {names.map((name) => (
          <div key={name} data-key={name}>
            {name}
          </div>
        ))}
      </TilePanel>
      <VisibleObserver onVisibleChange={(event) => setIsSeen(event.detail.visible)}>
        {isSeen ? 'Seen' : 'Unseen'}
      </VisibleObserver>
    </>
  );
}
