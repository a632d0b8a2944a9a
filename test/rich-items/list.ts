import { drag, expect, frame, mount, range, rect, settle } from '../support/index.js';

export const SIZED = '<template><div style="height: {{size}}px">{{name}}</div></template>';
export const makeItems = (count, size = (index) => 24 + ((index * 7) % 33), from = 0) =>
  range(count, (index) => ({ id: from + index, name: `Item ${from + index}`, size: size(index) }));

export async function mountList(
  properties,
  { tag = 'rich-items', content = SIZED, attributes = '', style = 'height: 300px', around = (list) => list } = {},
) {
  const made = await mount(
    around(`<${tag} id="list" label="Things" ${attributes} style="${style}">${content}</${tag}>`),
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
  const inView = rows(list)
    .filter((each) => rect(each).bottom > top && rect(each).top < bottom)
    .sort((a, b) => a.dataset.index - b.dataset.index);
  expect(rect(inView[0]).top).to.be.at.most(top + 1);
  expect(rect(inView.at(-1)).bottom).to.be.at.least(bottom - 1);
  inView.slice(1).forEach((each, at) => {
    expect(+each.dataset.index).to.equal(+inView[at].dataset.index + 1);
    expect(rect(each).top).to.be.closeTo(rect(inView[at]).bottom, 1);
  });
}

export async function scrollTo(scroller, top) {
  scroller.scrollTop = top;
  await frame();
}

/** Fails if the row is anywhere else in any of the next frames. */
export async function expectStill(element, change) {
  const { top } = rect(element);
  change();
  for (let count = 0; count < 15; count++) {
    await frame();
    // After the frame's observers have run: what the frame painted.
    await new Promise((resolve) => setTimeout(resolve));
    expect(rect(element).top).to.be.closeTo(top, 1);
  }
}

/** An address at which the test server answers as the query says. */
export const reply = (query) => `/reply?${new URLSearchParams(query)}`;
export const newGate = () => crypto.randomUUID();

/** Drags the thumb of a list that is 300 px wide and high, from its top through these heights. */
export async function dragThumb(list, heights, atEach = () => {}) {
  // A track that is always there, with no buttons, where the engine lets a page ask for one.
  list.insertAdjacentHTML(
    'beforebegin',
    '<style>#list::-webkit-scrollbar { width: 14px } #list::-webkit-scrollbar-thumb { min-height: 40px; background: gray }</style>',
  );
  await settle();
  await drag(
    [18, ...heights].map((y) => [294, y]),
    ([, y]) => atEach(y),
  );
}

export const focusedIndex = () => Number(document.activeElement.closest('[data-index]')?.dataset.index);
export const attributes = (element, ...names) => names.map((name) => element.getAttribute(name));
export const roleIn = (list, role) => list.shadowRoot.querySelector(`[role=${role}]`);

/** Renders a slotted collection's rows by key, as a framework would. */
export function renderRows(list, schedule = (render) => render()) {
  let shown = new Map();
  function render() {
    const before = shown;
    shown = new Map();
    for (const index of list.range.indexes) {
      const { id, name, size } = list.itemAt(index);
      const element = before.get(id) ?? list.appendChild(document.createElement('div'));
      const cell = element.firstChild ?? element.appendChild(document.createElement('span'));
      element.dataset.index = index;
      cell.textContent = name;
      cell.style.cssText = `display: ${list.layout === 'inline' ? 'inline' : 'block'}; height: ${size}px`;
      shown.set(id, element);
    }
    for (const [id, element] of before) if (!shown.has(id)) element.remove();
  }
  list.addEventListener('range-change', () => schedule(render));
}
