// The geometry that release 0.1.0 gives a saved state of version 1, for windows that all have room. Never change it.

/** Returns left, top, width and height by key. `children` are in DOM order, and have sizes in pixels. */
export function releasedBoxes(children, [width, height], gap, floatingSize) {
  const open = children.filter(({ closed }) => !closed);
  const docked = open.filter(({ floating }) => !floating);
  const order = docked.filter(({ dock }) => dock !== 'fill');
  for (const moved of order.filter(({ layer }) => layer).sort((a, b) => a.layer - b.layer))
    order.unshift(...order.splice(order.indexOf(moved), 1));

  const boxes = new Map(open.filter(({ floating }) => floating).map(({ key, x, y }) => [key, [x, y, ...floatingSize]]));
  const free = { left: 0, top: 0, right: width, bottom: height };
  for (const { key, dock, size } of order) {
    const pixels = parseFloat(size) * (dock === 'left' || dock === 'top' ? 1 : -1);
    const opposite = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' }[dock];
    const { left, top, right, bottom } = { ...free, [opposite]: free[dock] + pixels };
    boxes.set(key, [left, top, right - left, bottom - top]);
    free[dock] += pixels + Math.sign(pixels) * gap;
  }
  const fillers = docked.filter(({ dock }) => dock === 'fill');
  const step = (free.bottom - free.top + gap) / fillers.length;
  fillers.forEach(({ key }, at) =>
    boxes.set(key, [free.left, free.top + at * step, free.right - free.left, step - gap]),
  );
  return boxes;
}
