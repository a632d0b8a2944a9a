/** `createBadge(target, content)` puts the content to the right of the target, 8 px away. */
export function definePage(createBadge) {
  const make = (tag, textContent, cssText) =>
    Object.assign(document.createElement(tag), { textContent, style: cssText });
  const pairs = Array.from({ length: 1000 }, (_, index) => [
    make('div', `Row ${index}`, 'width: 200px; height: 40px'),
    make('div', String(index), 'width: 40px; height: 20px'),
  ]);

  window.mount = async () => {
    document.body.append(...pairs.map(([target]) => target));
    for (const pair of pairs) createBadge(...pair);
    for (let count = 0; count < 5; count++) await window.frame();
  };
  window.scrollPage = async (frames, step) => {
    for (let count = 0; count < frames; count++) {
      scrollBy(0, step);
      await window.frame();
    }
  };
  window.misplaced = () =>
    pairs.filter((pair) => {
      const [target, content] = pair.map((each) => each.getBoundingClientRect());
      return content.left - target.right !== 8 || content.top - target.top !== 10;
    }).length;
}
