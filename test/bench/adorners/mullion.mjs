import '../../../dist/components/elements/adorner-layer/index.js';
import { definePage } from './page.mjs';

document.head.appendChild(document.createElement('style')).textContent =
  '::part(surface) { padding: 0; border: 0; box-shadow: none; transition: none }';

definePage((target, content) => {
  const badge = Object.assign(document.createElement('adorner-layer'), {
    target,
    inline: true,
    placement: 'right',
    open: true,
  });
  badge.append(content);
  target.after(badge);
});
