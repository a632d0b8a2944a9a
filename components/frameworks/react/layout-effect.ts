import * as React from 'react';

/** React 18 warns of each layout effect on a server. No effect runs there, so the ordinary kind stands in. */
export const useLayoutEffect = typeof window === 'undefined' ? React.useEffect : React.useLayoutEffect;
