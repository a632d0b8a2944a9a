import { COLUMNS, ROWS, definePage } from './page.mjs';

const create = (style, textContent = '') => Object.assign(document.createElement('div'), { style, textContent });

definePage((parent, windows) => {
  const grid = parent.appendChild(create(`display: grid; height: 100%; grid: repeat(${ROWS}, 1fr) / auto-flow 1fr`));
  let group;
  for (const each of windows) {
    if (each.tab === 0) {
      group = grid.appendChild(create('display: grid; grid: 31px minmax(0, 1fr) / minmax(0, 1fr); contain: size'));
      group.append(create('display: flex; overflow: hidden'));
    }
    group.firstChild.append(create('flex: none; padding: 8px', each.id));
    group.append(Object.assign(each.content, { hidden: each.tab > 0 }));
  }
  const resize = (x) => (grid.style.gridTemplateColumns = `${x}px ${(2 * 800) / COLUMNS - x}px`);
  grid.addEventListener('pointerdown', (press) => press.preventDefault());
  grid.addEventListener('pointermove', ({ buttons, x }) => buttons && resize(x));
  return {
    select(id) {
      const { parentNode } = windows.find((each) => each.id === id).content;
      for (const each of windows) if (each.content.parentNode === parentNode) each.content.hidden = each.id !== id;
    },
    save() {},
    restore: () => (grid.style.gridTemplateColumns = ''),
  };
});
