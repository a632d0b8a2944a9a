import { autoUpdate, computePosition, offset } from '@floating-ui/dom';
import { definePage } from './page.mjs';

definePage((target, content) => {
  Object.assign(content.style, { position: 'absolute', top: 0, left: 0 });
  target.after(content);
  autoUpdate(target, content, async () => {
    const { x, y } = await computePosition(target, content, { placement: 'right', middleware: [offset(8)] });
    Object.assign(content.style, { left: `${x}px`, top: `${y}px` });
  });
});
