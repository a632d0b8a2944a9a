import { expect, isShown, mount, part, rect } from '../support/index.js';

export const target = (left = 300, top = 250, style = '') =>
  `<button id="target" style="position: absolute; left: ${left}px; top: ${top}px; width: 100px; height: 40px; margin: 0; ${style}">Target</button>`;

/** The adorner's surface is 60 × 30 px unless the content says otherwise. */
export const adorner = (attributes, content = '<div style="width: 60px; height: 30px"></div>') =>
  `<style>adorner-layer::part(surface) { padding: 0; border: 0 }</style><adorner-layer id="layer" ${attributes}>${content}</adorner-layer>`;

export async function mountAdorner(markup) {
  const made = await mount(markup);
  const surface = part(made.layer, 'surface');
  return { ...made, surface, isUp: () => isShown(surface) };
}

export function expectAt(element, left, top) {
  expect([rect(element).left, rect(element).top].map(Math.round)).to.deep.equal([left, top]);
}
