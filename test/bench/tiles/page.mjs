/** `start(parent, tiles)` lays the tiles out in 12 columns, ready to be dragged. Each tile is `{ id, span, element }`. */
export function definePage(start) {
  const parent = Object.assign(document.createElement('div'), { style: 'width: 760px; font: 12px sans-serif' });
  const frames = async (count, each = () => {}) => {
    for (let at = 0; at < count; at++) {
      each(at);
      await window.frame();
    }
  };

  window.mount = (count, isPlaced) => {
    const tiles = Array.from({ length: count }, (_, index) => {
      const element = Object.assign(document.createElement('div'), { textContent: `Tile ${index}` });
      element.className = 'tile';
      return { id: `t${index}`, span: 1 + (index % 3), element };
    });
    document.body.append(parent);
    start(parent, tiles, isPlaced);
    return frames(5);
  };
  window.resize = (count) => frames(count, (at) => (parent.style.width = `${760 - 4 * (at + 1)}px`));
  window.rest = () => frames(30);
  window.boxOf = (index) => {
    const tile = [...parent.querySelectorAll('.tile, .grid-stack-item-content')].find(
      ({ textContent }) => textContent === `Tile ${index}`,
    );
    return tile.getBoundingClientRect().toJSON();
  };
}
