// No virtual list at all: what the browser alone takes to scroll these rows.
import { makeRow } from './row.mjs';

window.createList = (items) => {
  const list = document.createElement('div');
  list.style.overflow = 'auto';
  list.append(...items.map(makeRow));
  return list;
};
