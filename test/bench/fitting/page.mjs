const WORDS = ['Departures', 'Gate', 'Platform', 'Now boarding', 'Delayed', 'On time', 'Exit'];

/** `tag` is each box's. `start(boxes, attach)` fits their texts, and returns a function to call after a resize, if it needs one. */
export function definePage(tag, start) {
  const grid = Object.assign(document.createElement('div'), {
    style: 'display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); width: 640px; font-family: sans-serif',
  });
  const texts = Array.from(
    { length: 500 },
    (_, index) => `${WORDS[index % 7]} ${WORDS[(index >> 3) % 7]} ${index.toString(36)}`,
  );
  const rest = async () => {
    for (let count = 0; count < 4; count++) await window.frame();
  };
  let refit;

  window.mount = () => {
    for (const text of texts) {
      const box = grid.appendChild(Object.assign(document.createElement(tag), { style: 'height: 80px' }));
      box.append(Object.assign(document.createElement('span'), { textContent: text }));
    }
    refit = start([...grid.children], () => document.body.append(grid));
    return rest();
  };
  window.resize = (width) => {
    grid.style.width = `${width}px`;
    refit?.();
    return rest();
  };
  window.check = () => {
    const shares = [...grid.children].map(
      (box) => box.firstChild.getBoundingClientRect().width / box.getBoundingClientRect().width,
    );
    return {
      overflowing: shares.filter((share) => share > 1.003).length,
      small: shares.filter((share) => share < 0.9).length,
    };
  };
}
