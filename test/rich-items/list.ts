import { expect, mount, range, rect, settle } from '../support/index.js';

export const SIZED = '<template><div style="height: {{size}}px">{{name}}</div></template>';
export const makeItems = (count, size = (index) => 24 + ((index * 7) % 33), from = 0) =>
  range(count, (index) => ({ id: from + index, name: `Item ${from + index}`, size: size(index) }));

export async function mountList(
  properties,
  { content = SIZED, attributes = '', style = 'height: 300px', around = (list) => list } = {},
) {
  const made = await mount(
    around(`<rich-items id="list" label="Things" ${attributes} style="${style}">${content}</rich-items>`),
  );
  Object.assign(made.list, properties);
  await settle();
  return made;
}

export const rows = (list) => [...list.querySelectorAll(':scope > [data-index]')];
export const row = (list, index) => list.querySelector(`:scope > [data-index="${index}"]`);
export const texts = (list) => rows(list).map((each) => each.textContent);
export const topOf = (list, element) => rect(element).top - rect(list).top;
export const firstInView = (list) => rows(list).find((each) => topOf(list, each) >= 0);

/** Rows follow one another by index, with no hole, from one edge of the view to the other. */
export function expectFilled(list, { top, bottom } = rect(list)) {
  const inView = rows(list).filter((each) => rect(each).bottom > top && rect(each).top < bottom);
  expect(rect(inView[0]).top).to.be.at.most(top + 1);
  expect(rect(inView.at(-1)).bottom).to.be.at.least(bottom - 1);
  inView.slice(1).forEach((each, at) => {
    expect(+each.dataset.index).to.equal(+inView[at].dataset.index + 1);
    expect(rect(each).top).to.be.closeTo(rect(inView[at]).bottom, 1);
  });
}
