// A fresh copy of the page, given the state that the used one shows through its public interface.
import { childrenOf, create, deepIn, entryOf, everyIn, hasText } from './page.js';

export const isList = (element) => 'scrollToIndex' in element;

function copy(used) {
  const fresh = create(used.localName, used.id);
  for (const { name, value } of used.attributes)
    if (/^(style|hidden|dir|data-.*)$/.test(name)) fresh.setAttribute(name, value);
  if (hasText(used)) fresh.textContent = used.textContent;
  if (/^(input|textarea)$/.test(used.localName)) fresh.value = used.value;
  for (const name of Object.keys(entryOf(used).settings)) fresh[name] = used[name];
  // A group spans the document, and the two pages must not share one.
  if (used.localName === 'fit-box') fresh.group &&= `fresh ${used.group}`;
  fresh.append(...childrenOf(used).map(copy));
  if (/^(tile-panel|dock-panel|rich-table)$/.test(used.localName)) fresh.restore(used.save());
  return fresh;
}

/** What the user has done to a plot. */
function copyView(used, fresh) {
  const [before, now] = [used, fresh].map((plot) => [...plot.shadowRoot.querySelectorAll('[part=legend-item]')]);
  for (const [at, item] of now.entries()) if (item.ariaPressed !== before[at].ariaPressed) item.click();
  if (used.view.zoomed) fresh.zoomTo(used.view);
}

/** Lies over the used page, in a tree of its own so that the ids are the same. */
export function mountTwin(root) {
  const host = document.createElement('div');
  const twin = host.attachShadow({ mode: 'open' }).appendChild(copy(root));
  root.after(host);
  const used = everyIn(root);
  for (const [at, fresh] of everyIn(twin).entries()) if (fresh.localName === 'plot-layer') copyView(used[at], fresh);
  return { twin, host };
}

/** Like any scroller, a new surface loses a position that was out of its reach while the page took shape. */
export function copyPositions(root, twin) {
  const used = everyIn(root);
  for (const [at, fresh] of everyIn(twin).entries())
    if (fresh.localName === 'scroll-surface') Object.assign(fresh, { x: used[at].x, y: used[at].y });
}

/** A list's scroll position rests on the rows that it has seen, so both pages are compared at their starts. */
export async function rewind(root, rest) {
  for (const element of everyIn(root))
    if (isList(element) && element.count > 0) element.scrollToIndex(0, { align: 'start' });
  // That also scrolls what is around the list.
  await rest(root);
  for (const element of [root, ...deepIn(root)])
    if (element.getRootNode().host?.localName !== 'scroll-surface' && (element.scrollTop || element.scrollLeft)) {
      // WebKit ignores a scroll to 0, 0 in some boxes, unless another comes first.
      element.scrollTo(0, 1);
      element.scrollTo(0, 0);
    }
}
