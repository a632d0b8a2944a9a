import { Virtualizer, elementScroll, observeElementOffset, observeElementRect } from '@tanstack/virtual-core';
import { makeRow } from './row.mjs';

// The core has no DOM of its own. This is the least that a page must add: keyed rows, each placed and measured.
window.createList = (items) => {
  const scroller = document.createElement('div');
  const extent = scroller.appendChild(document.createElement('div'));
  scroller.style.overflow = 'auto';
  extent.style.position = 'relative';
  let rows = new Map();
  let isQueued = false;

  function render() {
    isQueued = false;
    const before = rows;
    rows = new Map();
    for (const { index, start } of virtualizer.getVirtualItems()) {
      const row = before.get(index) ?? extent.appendChild(makeRow(items[index]));
      Object.assign(row.style, { position: 'absolute', width: '100%', transform: `translateY(${start}px)` });
      row.dataset.index = index;
      rows.set(index, row);
    }
    for (const [index, row] of before) if (!rows.has(index)) row.remove();
    extent.style.height = `${virtualizer.getTotalSize()}px`;
    for (const [index, row] of rows) if (!before.has(index)) virtualizer.measureElement(row);
    virtualizer.measureElement(null);
  }

  const virtualizer = new Virtualizer({
    count: items.length,
    getScrollElement: () => scroller,
    estimateSize: () => 40,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange() {
      if (!isQueued) queueMicrotask(render);
      isQueued = true;
    },
  });
  queueMicrotask(() => {
    virtualizer._didMount();
    virtualizer._willUpdate();
  });
  return scroller;
};
