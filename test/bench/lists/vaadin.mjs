import '@vaadin/virtual-list';
import { makeRow } from './row.mjs';

const renderer = (root, _list, { item }) => root.replaceChildren(makeRow(item));
window.createList = (items) => Object.assign(document.createElement('vaadin-virtual-list'), { items, renderer });
