export const [COLUMNS, ROWS, TABS] = [4, 3, 5];
export const idOf = (column, row, tab) => `w${column}-${row}-${tab}`;

/**
 * `start(parent, windows)` lays out the windows, each `{ id, column, row, tab, content }`, with the first tab of each
 * group shown. It returns `{ select(id), save(), restore(state) }`. Selecting a tab also marks and focuses it,
 * as the user's click does.
 */
export function definePage(start) {
  const parent = document.createElement('div');
  parent.style.cssText = 'width: 800px; height: 690px; font: 12px sans-serif';
  const windows = Array.from({ length: COLUMNS * ROWS * TABS }, (_, index) => {
    const [column, row, tab] = [Math.floor(index / TABS / ROWS), Math.floor(index / TABS) % ROWS, index % TABS];
    const content = document.createElement('div');
    content.style.cssText = 'width: 100%; height: 100%; overflow: auto';
    for (let line = 0; line < 20; line++)
      content.append(Object.assign(document.createElement('p'), { textContent: `Line ${line} of window ${index}` }));
    return { id: idOf(column, row, tab), column, row, tab, content };
  });
  const frames = async (count, each = () => {}) => {
    for (let at = 0; at < count; at++) {
      each(at);
      await window.frame();
    }
  };
  let dock, saved;

  window.mount = () => {
    document.body.append(parent);
    dock = start(parent, windows);
    return frames(5);
  };
  window.save = () => void (saved = dock.save());
  window.firstBox = () => windows[0].content.getBoundingClientRect().toJSON();
  window.switchTabs = (count) => frames(count, (at) => dock.select(idOf(1, 1, (at + 1) % TABS)));
  window.restore = () => (dock.restore(saved), frames(5));
}
