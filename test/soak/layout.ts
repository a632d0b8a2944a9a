// What is compared between the used page and the fresh one.
import { AXES, paddingAndBorder, scrollbarSize } from '../../components/dom/measure.js';
import { visibilityOf } from '../../components/index.js';
import { isShown, rect } from '../support/index.js';
import { childrenOf, entryOf, everyIn } from './page.js';
import { isList } from './twin.js';

const STATES = ['squeezed', 'overflowing', 'columnCount', 'order', 'overflowItems', 'valid', 'count'];
/** Engines round scrollbars and scroll positions to whole pixels. */
const TOLERANCE = 1.01;

function boxOf(element, { x, y, width, height } = rect(element)) {
  // A surface keeps what is far off at about this distance, and no more exactly.
  if (Math.hypot(x, y) > 100_000) return 'far away';
  return isShown(element) && width * height > 0 ? [x, y, width, height] : 'not shown';
}

/** A plot puts off its axes, which move what is in it, until it is in view. */
function isPutOff(element) {
  const plot = element?.closest('plot-layer');
  return !!plot && (visibilityOf(plot).ratio === 0 || isPutOff(plot.parentElement));
}

/** Nothing shows in a surface or canvas with no room, which therefore keeps whatever view it had. */
function isEmptySurface(element) {
  const surface = element?.closest('scroll-surface, shape-canvas');
  if (!surface) return false;
  const style = getComputedStyle(surface);
  const hasRoom = Object.values(AXES).every((axis) => surface[axis.offsetSize] > paddingAndBorder(style, axis));
  return !hasRoom || boxOf(surface) === 'not shown' || isEmptySurface(surface.parentElement);
}

/** In plain HTML too, Chromium gives a box with both scrollbars and no set height one that depends on its past. */
function isInUnsteadyWindow(element) {
  const window = element?.closest('dock-window[floating]');
  if (!window) return false;
  const client = window.shadowRoot.querySelector('[part=client]');
  const hasBothBars = isShown(client) && Object.values(AXES).every((axis) => scrollbarSize(client, axis) > 0);
  return (hasBothBars && window.height === null) || isInUnsteadyWindow(window.parentElement);
}

/** With no columns from the page, a table keeps the widths that it estimated from earlier items. */
const hasEstimatedWidths = (element) => 'groupBy' in element && !element.columns && childrenOf(element).length === 0;

/** The boxes of the page's elements, of their parts and of the rows in view, and the states that layout decides. */
export function layoutOf(root) {
  const facts = new Map();
  for (const element of everyIn(root)) {
    const name = `#${element.id}`;
    if (isPutOff(element.parentElement) || isEmptySurface(element.parentElement) || isInUnsteadyWindow(element))
      continue;
    facts.set(name, boxOf(element));
    if (!isShown(element) && element.localName !== 'adorner-layer') continue;
    for (const state of STATES)
      if (state in element) facts.set(`${name}.${state}`, String([element[state]].flat().map((one) => one.id ?? one)));
    if (hasEstimatedWidths(element)) continue;
    if (isList(element)) {
      const { first, last } = element.range;
      // An inline row's further boxes include an ellipsis, which Chromium may not bring back after a scroll.
      for (const row of element.querySelectorAll(':scope > [data-index]'))
        if (row.dataset.index >= first && row.dataset.index <= last)
          facts.set(`${name} row ${row.dataset.index}`, boxOf(row, row.getClientRects()[0]));
      for (const heading of element.querySelectorAll('[role=columnheader][aria-colindex]'))
        if (rect(heading).right > rect(element).left && rect(heading).left < rect(element).right)
          facts.set(`${name} column ${heading.ariaColIndex}`, boxOf(heading));
    } else if (!isPutOff(element) && !isEmptySurface(element)) {
      // A grip follows the pointer, which has never been over the fresh page.
      const parts = [...(element.shadowRoot?.querySelectorAll('[part]:not([part=grip])') ?? [])].filter(
        (part) => boxOf(part) !== 'not shown',
      );
      for (const [at, part] of parts.entries()) facts.set(`${name}::part(${part.part}) ${at}`, boxOf(part));
    }
  }
  return facts;
}

/** Which elements have scrollbars that take room, on themselves or on a part. */
export function scrollbarsIn(root) {
  const barsOf = (box) => (isShown(box) ? Object.values(AXES).filter((axis) => scrollbarSize(box, axis) > 0) : []);
  return everyIn(root)
    .flatMap((element) =>
      [element, ...(element.shadowRoot?.querySelectorAll('div, slot') ?? [])]
        .filter((box) => /auto/.test(getComputedStyle(box).overflow))
        .flatMap(barsOf)
        .map(({ size }) => `${element.id} ${size}`),
    )
    .join();
}

export function differences(used, fresh) {
  const isSame = (one, other) =>
    Array.isArray(one) && Array.isArray(other)
      ? one.every((value, at) => Math.abs(value - other[at]) <= TOLERANCE)
      : one === other;
  const write = (fact) => (Array.isArray(fact) ? fact.map((value) => +value.toFixed(1)).join(' ') : fact);
  return [...new Set([...used.keys(), ...fresh.keys()])]
    .filter((name) => !isSame(used.get(name), fresh.get(name)))
    .map((name) => `${name} is ${write(used.get(name))}, and when fresh ${write(fresh.get(name))}`);
}

/** The page as indented text, with the settings that are not at their defaults. */
export function outline(element, depth = 0) {
  const blank = document.createElement(element.localName);
  const settings = Object.keys(entryOf(element).settings)
    .filter((name) => String(element[name]) !== String(blank[name]))
    .map(
      (name) =>
        `${name}=${Array.isArray(element[name]) ? `[${element[name].length}]` : String(element[name]).slice(0, 20)}`,
    );
  const attributes = [...element.attributes]
    .filter(({ name }) => /^(style|hidden|dir|data-.*)$/.test(name))
    .map(({ name, value }) => `${name}="${value}"`);
  return [
    `${' '.repeat(depth)}#${element.id} ${[...settings, ...attributes].join(' ')}`,
    ...childrenOf(element).map((child) => outline(child, depth + 1)),
  ].join('\n');
}
