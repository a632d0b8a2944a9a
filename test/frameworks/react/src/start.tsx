import { type ReactNode, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import 'mullion/themes/cloak.css';
import '../../common/page.css';

export function start(page: ReactNode) {
  const root = document.getElementById('root')!;
  if (root.firstChild) hydrateRoot(root, <StrictMode>{page}</StrictMode>);
  else createRoot(root).render(<StrictMode>{page}</StrictMode>);
}
