import { makeLive } from './live-example.js';
import './site-bar.js';

document.querySelectorAll('pre').forEach((block) => {
  if (block.dataset.example) makeLive(block, `Example ${block.dataset.example}`);
});
