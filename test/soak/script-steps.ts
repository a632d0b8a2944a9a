// What a page's script does. Each step returns what it did, or nothing if it found nothing to do.
import { AN_ID, TEXTS, catalogue, isRefused, valueFor } from './catalogue.js';
import { childrenOf, deepIn, entryOf, everyIn, hasText, kindsFor, make } from './page.js';

const MOST_ELEMENTS = 70;

const inside = (root) => everyIn(root).slice(1);
const hasRoom = (parent) => kindsFor(parent).length > 0 && childrenOf(parent).length < (entryOf(parent).most ?? 8);
const show = (value) =>
  Array.isArray(value) && value.length > 5
    ? `${value.length} items`
    : typeof value === 'function'
      ? value
      : JSON.stringify(value);

function place(element, parent, random) {
  const next = random.pick([...childrenOf(parent).filter((child) => child !== element), null]);
  parent.insertBefore(element, next);
  return `#${element.id} in #${parent.id}, ${next ? `before #${next.id}` : 'last'}`;
}

function setProperty({ root, random }) {
  const element = random.pick(everyIn(root).filter((one) => Object.keys(entryOf(one).settings).length > 0));
  if (!element) return;
  const [name, values] = random.pick(Object.entries(entryOf(element).settings));
  const picked = random.pick(values);
  const value = picked === AN_ID ? random.pick(inside(root)).id : picked;
  if (isRefused({ layout: element.layout, groupPath: element.groupPath, [name]: value })) return;
  element[name] = valueFor(element, name, value);
  return `set #${element.id}.${name} = ${show(value)}`;
}

function setOnChild({ root, random }) {
  const child = random.pick(inside(root).filter((one) => entryOf(one.parentElement).onChild));
  if (!child) return;
  const [name, values] = random.pick(Object.entries(entryOf(child.parentElement).onChild));
  const value = random.pick([...values, null]);
  if (value === null) child.removeAttribute(name);
  else child.setAttribute(name, value);
  return `set #${child.id}[${name}] = ${value}`;
}

function setText({ root, random }) {
  const element = random.pick(inside(root).filter(hasText));
  if (element) return `write in #${element.id}: ${(element.textContent = random.pick(TEXTS))}`;
}

function add({ root, random, index }) {
  if (everyIn(root).length >= MOST_ELEMENTS) return;
  const parent = random.pick(everyIn(root).filter(hasRoom));
  const isWindow = parent.localName === 'dock-panel' && random.oneIn(2);
  const tag = isWindow ? 'dock-window' : random.pick(kindsFor(parent));
  const element = make(tag, `${tag}-s${index}`, random);
  for (const [at, kind] of kindsFor(element)
    .filter((one) => !(one in catalogue) || one === 'table-column')
    .slice(0, 2)
    .entries())
    if (hasRoom(element)) element.append(make(kind, `${kind}-s${index}-${at}`, random));
  return `add ${place(element, parent, random)}`;
}

/** Only small branches go, so that the page stays full. */
function remove({ root, random, removed }) {
  const element = random.pick(inside(root).filter((one) => everyIn(one).length <= 4));
  if (!element) return;
  element.remove();
  removed.push(element);
  return `remove #${element.id}`;
}

function putSomewhere(element, { root, random }) {
  const takes = (parent) =>
    hasRoom(parent) && kindsFor(parent).includes(element.localName) && !element.contains(parent);
  const parent = random.pick(everyIn(root).filter(takes));
  return parent && `move ${place(element, parent, random)}`;
}

const move = (soak) =>
  putSomewhere(soak.random.pick(inside(soak.root).filter((one) => everyIn(one).length <= 12)), soak);

function putBack(soak) {
  const element = soak.random.pick(soak.removed.filter(({ isConnected }) => !isConnected));
  return element && putSomewhere(element, soak);
}

function resize({ root, random }) {
  if (random.oneIn(3)) return `resize #page to ${(root.style.width = `${random.between(300, 780)}px`)}`;
  const element = random.pick(inside(root));
  const [name, value] = random.pick([
    ['width', random.oneIn(3) ? '' : `${random.between(60, 420)}px`],
    ['height', random.oneIn(3) && !entryOf(element).needsHeight ? '' : `${random.between(40, 320)}px`],
    ['gap', `${random.between(0, 12)}px`],
    ['padding', `${random.between(0, 8)}px`],
    ['font-size', random.pick(['', '12px', '20px'])],
  ]);
  element.style.setProperty(name, value);
  return `style #${element.id} ${name}: ${value}`;
}

/** What is hidden soon shows again, so that most of the page is in play. */
function hide({ root, random }) {
  const hidden = inside(root).filter((one) => one.hidden || one.style.display);
  if (hidden.length > random.between(0, 1)) {
    const element = random.pick(hidden);
    element.hidden = false;
    element.style.display = '';
    return `show #${element.id}`;
  }
  const element = random.pick(inside(root));
  if (random.oneIn(2)) element.hidden = true;
  else element.style.display = 'none';
  return `hide #${element.id} by ${element.hidden ? 'hidden' : 'display'}`;
}

function turn({ root, random }) {
  return `set #page[dir] = ${(root.dir = random.pick(['ltr', 'rtl']))}`;
}

function scroll({ root, random }) {
  const [across, down] = [random.between(0, 4) / 4, random.between(0, 4) / 4];
  const scrolls = (one) =>
    (one.scrollHeight > one.clientHeight || one.scrollWidth > one.clientWidth) &&
    /auto|scroll/.test(getComputedStyle(one).overflow);
  const scroller = random.pick([root, ...deepIn(root)].filter(scrolls));
  if (!scroller) return;
  scroller.scrollTo(
    (scroller.scrollWidth - scroller.clientWidth) * across * (scroller.matches(':dir(rtl)') ? -1 : 1),
    (scroller.scrollHeight - scroller.clientHeight) * down,
  );
  return `scroll #${(scroller.getRootNode().host ?? scroller).id} to ${across}, ${down} of the way`;
}

/** Pairs of a step and its weight. */
export const scriptSteps = [
  [setProperty, 30],
  [setOnChild, 8],
  [setText, 4],
  [add, 6],
  [remove, 4],
  [putBack, 3],
  [move, 4],
  [resize, 10],
  [hide, 5],
  [turn, 1],
  [scroll, 5],
];
