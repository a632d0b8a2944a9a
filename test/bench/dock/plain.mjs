import { COLUMNS, ROWS, definePage } from './page.mjs';

const create = (style, textContent = '') => Object.assign(document.createElement('div'), { style, textContent });

function mark({ content, label }, isSelected) {
  content.hidden = !isSelected;
  label.style.background = isSelected ? '' : '#eee';
}

definePage((parent, windows) => {
  const grid = parent.appendChild(create(`display: grid; height: 100%; grid: repeat(${ROWS}, 1fr) / auto-flow 1fr`));
  let group;
  for (const each of windows) {
    if (each.tab === 0) {
      group = grid.appendChild(create('display: grid; grid: 31px minmax(0, 1fr) / minmax(0, 1fr); contain: size'));
      group.append(create('display: flex; overflow: hidden'));
    }
    each.label = group.firstChild.appendChild(create('flex: none; padding: 8px', each.id));
    each.label.tabIndex = -1;
    mark(each, each.tab === 0);
    group.append(each.content);
  }
  const resize = (x) => (grid.style.gridTemplateColumns = `${x}px ${(2 * 800) / COLUMNS - x}px`);
  grid.addEventListener('pointerdown', (press) => press.preventDefault());
  grid.addEventListener('pointermove', ({ buttons, x }) => buttons && resize(x));
  return {
    select(id) {
      const { content, label } = windows.find((each) => each.id === id);
      for (const each of windows) if (each.content.parentNode === content.parentNode) mark(each, each.id === id);
      label.focus();
    },
    save() {},
    restore: () => (grid.style.gridTemplateColumns = ''),
  };
});
