import fitty from 'fitty';
import { definePage } from './page.mjs';

definePage('div', (boxes, attach) => {
  attach();
  fitty(`body > div > div > span`, { minSize: 6, multiLine: false });
  // It watches only the window.
  return () => fitty.fitAll();
});
