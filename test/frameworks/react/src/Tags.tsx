import type {} from 'mullion/react';
import { useEffect, useState } from 'react';
import { NAMES } from '../../common/orders';

export function Tags() {
  const [isHydrated, setIsHydrated] = useState(false);
  useEffect(() => setIsHydrated(true), []);
  const defer = isHydrated ? undefined : '';
  return (
    <main data-hydrated={isHydrated}>
      <nav-toolbar label="Trees" defer-hydration={defer}>
        {NAMES.map((name) => (
          <button key={name}>{name}</button>
        ))}
      </nav-toolbar>
      <squeeze-stack min-size="10">
        {NAMES.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </squeeze-stack>
      <tile-panel column-width="100" reorderable defer-hydration={defer}>
        {NAMES.map((name) => (
          <div key={name}>{name}</div>
        ))}
      </tile-panel>
    </main>
  );
}
