import '../../../dist/components/elements/adorner-layer/index.js';
import '../../../dist/components/elements/rich-items/index.js';
import './bare-badge.mjs';

const list = document.createElement('rich-items');

window.scrollList = async (frames, step) => {
  for (let count = 0; count < frames; count++) {
    list.scrollTop += step;
    await window.frame();
  }
};

/** Shows a list whose rows each have a badge with this tag, or none. */
window.mount = (tag) => {
  const badge = tag ? `<${tag} for="r{{.}}" inline open placement="right">3</${tag}>` : '';
  list.style.height = '600px';
  list.innerHTML = `<template><div style="height: 40px"><span id="r{{.}}">Row {{.}}</span>${badge}</div></template>`;
  list.items = Array.from({ length: 10_000 }, (_, index) => index);
  document.body.append(list);
};

/** Returns the scroll position, and the number of badges in view that are not beside their targets. */
window.outcome = () => {
  const misplaced = [...list.querySelectorAll('[for]')].filter((badge) => {
    const target = badge.previousSibling.getBoundingClientRect();
    const box = badge.shadowRoot.querySelector('[part=surface]').getBoundingClientRect();
    const error = Math.hypot(box.left - target.right - 8, (box.top + box.bottom - target.top - target.bottom) / 2);
    return target.bottom > 0 && target.top < 600 && error > 1;
  });
  return [list.scrollTop, misplaced.length];
};
