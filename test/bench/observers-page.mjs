import '../../dist/components/elements/visible-observer/index.js';

const make = (tag, textContent, style) => Object.assign(document.createElement(tag), { textContent, style });
const visible = new Set();
const note = (row, isVisible) => (isVisible ? visible.add(row) : visible.delete(row));

function makeRow(kind, index) {
  const isOurs = kind === 'mullion' || kind === 'occlusion';
  const row = make(isOurs ? 'visible-observer' : 'div', `Row ${index}`, 'height: 40px');
  if (kind === 'plain')
    new IntersectionObserver((entries) => note(row, entries.at(-1).intersectionRatio > 0), { threshold: 1e-6 }).observe(
      row,
    );
  if (isOurs) row.occlusion = kind === 'occlusion';
  row.addEventListener('visible-change', ({ detail }) => note(row, detail.visible));
  return row;
}

window.mount = async (kind) => {
  document.body.append(
    make('header', 'Top', 'position: sticky; top: 0; height: 90px; background: teal'),
    ...Array.from({ length: 500 }, (_, index) => makeRow(kind, index)),
    make('footer', 'Bottom', 'position: fixed; inset: auto 0 0; height: 60px; background: teal'),
  );
  for (let count = 0; count < 8; count++) await window.frame();
};
window.scrollPage = async (frames, step) => {
  for (let count = 0; count < frames; count++) {
    scrollBy(0, step);
    await window.frame();
  }
};
window.countVisible = async () => {
  for (let count = 0; count < 4; count++) await window.frame();
  return visible.size;
};
