import '../../../dist/components/elements/fit-box/index.js';
import { definePage } from './page.mjs';

definePage('fit-box', (boxes, attach) => {
  for (const box of boxes) box.mode = 'text';
  attach();
});
