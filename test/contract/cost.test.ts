// Ten times the children cost about ten times the work.
import { countOperations } from '../support/operations.js';
import { expect, insert, settle } from '../support/index.js';
import { elements, itemsFor, specimen } from './specimen.js';

const FEW = 40;
/** Above ten, because sorting and searching cost a little more for each of many. */
const MOST_GROWTH = 14;
/** A late event may add a fixed amount to an action that costs almost nothing. A scan for each child adds 80,000. */
const NOISE = 2000;

const makeChild = (index) =>
  index % 2
    ? Object.assign(document.createElement('input'), { required: true, size: 4, ariaLabel: `Field ${index}` })
    : Object.assign(document.createElement('button'), { textContent: `Child ${index}` });

/** Adds children one call at a time, as a page's loop does, or data to an element that shows data. */
function fill(element, count) {
  if ('scrollToIndex' in element) element.items = itemsFor(element, count);
  else for (let index = 0; index < count; index++) element.append(makeChild(index));
  if ('shapes' in element)
    for (let index = 0; index < count; index++)
      element.add({ type: 'rect', x: index % 200, y: index % 90, width: 20, height: 20 });
}

function empty(element) {
  if ('scrollToIndex' in element) element.items = [];
  else while (element.firstChild) element.firstChild.remove();
}

async function costsOf(definition, count) {
  const { stage, element } = specimen(definition);
  const box = insert('');
  empty(element);
  fill(element, count);
  const actions = {
    mounting: () => box.append(stage),
    narrowing: () => (stage.style.width = '250px'),
    'showing its errors': () => element.reportValidity?.(),
    emptying: () => empty(element),
    filling: () => fill(element, count),
    leaving: () => stage.remove(),
  };
  const costs = {};
  for (const [name, action] of Object.entries(actions))
    costs[name] = await countOperations(async () => {
      action();
      await element.updateComplete;
      await settle();
    });
  return costs;
}

it('the count tells a scan for each child from one scan', async () => {
  async function growthOf(scan) {
    const counts = [];
    for (const count of [FEW, 10 * FEW]) {
      const box = insert('<i></i>'.repeat(count));
      counts.push(await countOperations(() => scan(box, [...box.children])));
    }
    return counts[1] / counts[0];
  }
  expect(await growthOf((box, all) => all.map((child) => box.contains(child)))).to.be.within(8, 10);
  expect(await growthOf((box, all) => all.map(() => box.querySelectorAll('i')))).to.be.above(50);
  expect(await growthOf((box, all) => all.map((child) => all.indexOf(child)))).to.be.above(50);
});

// A pager takes no children.
for (const definition of elements.filter(({ Element }) => !('pageSize' in Element.prototype))) {
  it(`<${definition.tag}> does about ten times the work for ten times the children`, async () => {
    const few = await costsOf(definition, FEW);
    const many = await costsOf(definition, 10 * FEW);
    const tooCostly = Object.keys(few).filter((action) => many[action] > MOST_GROWTH * few[action] + NOISE);
    expect(few.mounting).to.be.above(FEW);
    expect(tooCostly.map((action) => `${action}: ${few[action]}, then ${many[action]}`).join('\n')).to.equal('');
  });
}
