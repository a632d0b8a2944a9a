// The size that something outside a panel wants.
import { copyStyles } from '../../dom/copy-styles.js';
import { flushJobs, runResized } from '../../layout/layout-scheduler.js';
import { type Size, borderBoxOf, hasBox } from '../../dom/measure.js';
import { keepScrolls } from '../../dom/scroll-keeper.js';
import { ancestorsOf, isElement } from '../../dom/tree.js';
import { type Offer, VAST } from './offer.js';

const FONT = /^(font-|line-height|letter-spacing|word-spacing|text-transform|white-space|text-wrap)/;

/**
 * Takes it out of the flow for a moment, where a box shrinks to its content. An animation does that without a change to
 * its `style`, which would be seen by observers and could start a transition.
 */
function inPlace(element: Element, available: Offer): Size {
  const inside = [...element.querySelectorAll('*')];
  const restoreScrolls = keepScrolls([...ancestorsOf(element), element, ...inside]);
  flushJobs();
  const room = Math.min(available.width, VAST);
  const keyframe = {
    ...(available.stretch && { boxSizing: 'border-box', width: `${room}px` }),
    position: 'absolute',
    left: '0',
    right: 'auto',
    top: '0',
    bottom: 'auto',
    marginLeft: '0',
    marginRight: `calc(100% - ${room}px)`,
  };
  const animation = element.animate([keyframe, keyframe], { fill: 'both' });
  runResized([element, ...inside]);
  const size = borderBoxOf(element);
  animation.cancel();
  runResized([element, ...inside]);
  restoreScrolls();
  return size;
}

/** Lays it out, unseen, at the end of the page. */
function onStage(node: Node, available: Offer, fontFrom?: Element | null): Size {
  const page = node.ownerDocument?.defaultView ? node.ownerDocument : document;
  const stage = page.createElement('div');
  stage.style.cssText = `all: unset; position: fixed; top: 0; left: 0; display: block; visibility: hidden; contain: layout style; width: ${Math.min(available.width, VAST)}px`;
  if (available.height < Infinity) stage.style.height = `${available.height}px`;
  stage.inert = true;
  const shrinker = stage.appendChild(page.createElement('div'));
  shrinker.style.cssText = 'all: unset; display: flow-root; width: fit-content';
  if (available.stretch) shrinker.style.width = '100%';
  if (fontFrom?.isConnected) copyStyles(fontFrom, shrinker, FONT);
  const nodes = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? [...node.childNodes] : [node];
  const [parent, next] = nodes[0] === node ? [node.parentNode, node.nextSibling] : [node, null];
  shrinker.append(...nodes);
  (page.body ?? page.documentElement).append(stage);
  flushJobs();
  const size = isElement(node) ? inPlace(node, available) : borderBoxOf(shrinker);
  stage.remove();
  shrinker.replaceChildren();
  for (const each of nodes) parent?.insertBefore(each, next);
  return size;
}

export function wantedSize(node: Node, available: Offer): Size {
  if (!node.isConnected) return onStage(node, available);
  if (isElement(node) && hasBox(node)) return inPlace(node, available);
  // Text, or an element that is not rendered, is in the page and must not be moved.
  const copy = node.cloneNode(true);
  if (isElement(copy)) {
    copy.removeAttribute('hidden');
    // Inserting a checked radio button would uncheck the others of its name.
    for (const each of [copy, ...copy.querySelectorAll('[name]')]) each.removeAttribute('name');
    if (getComputedStyle(node as Element).display === 'none')
      (copy as HTMLElement).style.setProperty('display', 'block', 'important');
  }
  return onStage(copy, available, node.parentElement);
}
