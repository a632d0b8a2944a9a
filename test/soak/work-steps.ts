// The user types and scrolls, the page changes around that, and the work must still be there.
import { click, expect, focused, isShown, press, record, rect, type } from '../support/index.js';
import { childrenOf, everyIn } from './page.js';
import { scriptSteps } from './script-steps.js';
import { isList } from './twin.js';

const SCROLLED = 300;
const changes = scriptSteps.flatMap(([step, weight]) => (step.name === 'scroll' ? [] : Array(weight).fill(step)));

const withAncestors = (element) => (element ? [element, ...withAncestors(element.parentElement)] : []);
const isOverlay = ({ localName }) => localName === 'adorner-layer' || localName === 'nav-menu';
const isShownOverlay = (element) =>
  isOverlay(element) && element.open && isShown(element.shadowRoot.querySelector('[part]:not([part=backdrop])'));

const foldedIn = (list) => (list.collapsible && list.groupPath ? `${list.collapsed}` : '');

/** What decides which cells a table has. A new order keeps a cell, but gives a row another index. */
function contentOf(table, isRead) {
  const { columns, filters, groupBy, collapsed, childrenPath, editable, sort } = table;
  const children = childrenOf(table).map((column) => {
    const { id, path, hidden, readonly, render } = column;
    return [id, path, hidden, readonly, !!render, column.childElementCount];
  });
  const folded = groupBy.length > 0 && collapsed.length > 0 && [groupBy, collapsed];
  return JSON.stringify([columns, children, filters, folded, childrenPath, editable, isRead && [sort, groupBy]]);
}

/**
 * Makes a few changes by script. Returns what they were, and whether the page itself took the element away: by moving
 * or hiding it, by closing what holds it, or by giving other content to a list that holds it.
 */
async function changeAround(element, soak) {
  const around = withAncestors(element);
  const stateOf = (one) => [
    one.hidden,
    one.style.display,
    one.closed,
    one.localName === 'nav-tabs' && one.selected,
    one.getAttribute('data-overflow'),
    ...(isOverlay(one) ? [one.open, one.for, one.disabled, one.trigger, one.context] : []),
    ...(isList(one)
      ? [one.items, one.renderItem, one.filter, one.expanded, foldedIn(one), one.querySelector('template')?.outerHTML]
      : []),
    'groupBy' in one && contentOf(one, one === element),
  ];
  const before = around.flatMap(stateOf);
  const owned = around.filter((one) => everyIn(soak.root).includes(one));
  const done = [];
  let isTakenAway = false;
  for (let count = soak.random.between(2, 5); count > 0; count--) {
    const observer = new MutationObserver(() => {});
    observer.observe(soak.root, { childList: true, subtree: true });
    done.push(soak.random.pick(changes)({ ...soak, index: `${soak.index}-${count}` }));
    const moved = observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes]);
    observer.disconnect();
    isTakenAway ||= moved.some((node) => owned.includes(node) || node.localName === 'template');
    isTakenAway ||= around.flatMap(stateOf).some((value, at) => value !== before[at]);
    // A pager moves the view and the focus of its list.
    isTakenAway ||= around.some(isList) && /^set #nav-pager\S*\.(position|for) /.test(done.at(-1) ?? '');
    if (soak.random.oneIn(2)) await soak.rest(soak.root);
  }
  await soak.rest(soak.root);
  return { done: done.filter(Boolean).join('; '), isTakenAway };
}

async function typeThroughChanges(soak) {
  const fields = soak.root.querySelectorAll('input:not([type=checkbox]), textarea');
  return typeIn(soak.random.pick([...fields].filter(isShown)), soak);
}

async function editThroughChanges(soak) {
  const { root, random, rest } = soak;
  const cells = root.querySelectorAll('rich-table > [data-index]:not([data-group]) > [data-column]');
  const cell = random.pick([...cells].filter((one) => isShown(one) && one.closest('rich-table').editable));
  cell?.focus();
  await rest(root);
  if (focused() !== cell) return;
  await press('F2');
  await rest(root);
  const story = await typeIn(cell.querySelector('input:focus'), soak);
  const key = random.pick(['Enter', 'Tab', 'Escape']);
  await press(key);
  return `edit a cell: ${story}; press ${key}`;
}

async function typeIn(field, soak) {
  const { root, rest } = soak;
  field?.focus();
  await rest(root);
  if (focused() !== field) return;
  const name = `#${field.id || `${field.closest('[id]').id} row ${field.closest('[data-index]').dataset.index}`}`;
  const first = field.value;
  field.setSelectionRange(0, 0);
  await type('ab');
  await rest(root);
  const scrolls = field.localName === 'textarea';
  if (scrolls) field.scrollTop = SCROLLED;
  await rest(root);

  const { done, isTakenAway } = await changeAround(field, soak);
  const story = `type in ${name}, then ${done}`;
  if (isTakenAway) return story;
  expect([field.isConnected, field.value], `the text, after: ${story}`).to.deep.equal([true, `ab${first}`]);
  // A menu or a dialog that opens takes the focus, and one that has no target to lie at does not show.
  const overlays = everyIn(root).filter(isOverlay);
  if (overlays.some((one) => (one.contains(field) ? !isShownOverlay(one) : one.contains(document.activeElement))))
    return story;
  if (overlays.some((one) => one.modal && isShownOverlay(one) && !one.contains(field))) return story;
  expect(focused() === field, `the focus is on <${focused().localName}>, after: ${story}`).to.be.true;
  if (scrolls) expect(field.scrollTop, `the scroll position, after: ${story}`).to.be.closeTo(SCROLLED, 1);
  await type('c');
  expect(field.value, `the next letter, after: ${story}`).to.equal(`abc${first}`);
  return story;
}

async function readThroughChanges(soak) {
  const { root, random, rest } = soak;
  const hasRoom = (list) => isShown(list) && list.clientWidth > 40 && list.clientHeight > 40 && rect(list).width > 0;
  const scrollsItself = (list) => hasRoom(list) && !list.follow && !['inline', 'flow'].includes(list.layout);
  const list = random.pick(everyIn(root).filter((one) => isList(one) && scrollsItself(one) && one.count > 20));
  if (!list) return;
  const index = list.count >> 1;
  list.scrollToIndex(index, { align: 'start' });
  await rest(root);
  const showsRow = () => list.range.first <= index && index <= list.range.last;
  if (!showsRow()) return;

  const { done, isTakenAway } = await changeAround(list, soak);
  const story = `read row ${index} of #${list.id}, then ${done}`;
  if (!isTakenAway && scrollsItself(list) && list.range.first >= 0)
    expect(showsRow(), `the rows are ${JSON.stringify(list.range)}, after: ${story}`).to.be.true;
  return story;
}

/** Only a modal or a spotlight that the user can see may keep a click from the rest of the page. */
export async function expectTakesClick(root, button) {
  const clicks = record(button, 'click');
  const isBlocked = everyIn(root).some((one) => isShownOverlay(one) && (one.modal || one.spotlight));
  await click(button);
  const hit = document.elementFromPoint(rect(button).x + 2, rect(button).y + 2);
  const isCovered = everyIn(root).some((one) => isShownOverlay(one) && one.contains(hit));
  if (!isBlocked && !isCovered) expect(clicks.length, `clicks that reach the page, past #${hit?.id}`).to.equal(1);
}

/** Pairs of a step and its weight. */
export const workSteps = [
  [typeThroughChanges, 4],
  [editThroughChanges, 2],
  [readThroughChanges, 2],
];
