// The steps of the job. Each runs in the page, so none may use anything from this module.

export function makeItems(count) {
  // A million objects, repeated past that, so that ten million rows fit the heap.
  const distinct = Array.from({ length: Math.min(count, 1e6) }, (_, index) => ({
    name: `Row ${index}`,
    size: 24 + ((index * 7) % 33),
  }));
  window.items = Array.from({ length: count }, (_, index) => distinct[index % distinct.length]);
}

export async function mount() {
  window.list = window.createList(window.items);
  Object.assign(window.list.style, { width: '600px', height: '600px' });
  document.body.append(window.list);
  for (let count = 0; count < 5; count++) await window.frame();
}

export async function scroll(frames, step) {
  for (let count = 0; count < frames; count++) {
    window.list.scrollTop += step;
    await window.frame();
  }
}

/** The number of the row in the middle of the view. */
export function middleRow() {
  return Number(/^Row (\d+)$/.exec(document.elementFromPoint(100, 300).textContent)?.[1] ?? NaN);
}
