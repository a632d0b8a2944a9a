import '../../../dist/components/elements/rich-items/index.js';
import { makeRow } from './row.mjs';

window.createList = (items) => Object.assign(document.createElement('rich-items'), { items, renderItem: makeRow });
