// Measures a node that is not the child of a running panel.
import { hasLayout } from '../../dom/has-layout.js';
import { copyStyles } from '../../dom/copy-styles.js';
import { settle } from '../../layout/layout-scheduler.js';
import { type Size, borderBoxOf, hasBox } from '../../dom/measure.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { ancestorsOf, isElement } from '../../dom/tree.js';
import { type Offer, HUGE_LENGTH } from './offer.js';

const FONT = /^(font-|line-height|letter-spacing|word-spacing|text-transform|white-space|text-wrap)/;

/**
 * Positions the element absolutely for a moment, so that it shrinks to its content. An animation does this without
 * changing its `style`, which observers would see and which could start a transition.
 */
function measureInPlace(element: Element, available: Offer): Size {
  const inside = [...element.querySelectorAll('*')];
  const restoreScrolls = saveScrollPositions([...ancestorsOf(element), element, ...inside]);
  settle();
  const room = Math.min(available.width, HUGE_LENGTH);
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
  settle(element);
  const size = borderBoxOf(element);
  animation.cancel();
  settle(element);
  restoreScrolls();
  return size;
}

/** Measures the node in a hidden container at the end of the page. */
function measureOffscreen(node: Node, available: Offer, fontFrom?: Element | null): Size {
  const page = node.ownerDocument?.defaultView ? node.ownerDocument : document;
  const stage = page.createElement('div');
  stage.style.cssText = `all: unset; position: fixed; top: 0; left: 0; display: block; visibility: hidden; contain: layout style; width: ${Math.min(available.width, HUGE_LENGTH)}px`;
  if (available.height < Infinity) stage.style.height = `${available.height}px`;
  stage.inert = true;
  const wrapper = stage.appendChild(page.createElement('div'));
  wrapper.style.cssText = 'all: unset; display: flow-root; width: fit-content';
  if (available.stretch) wrapper.style.width = '100%';
  if (fontFrom?.isConnected) copyStyles(fontFrom, wrapper, FONT);
  const nodes = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? [...node.childNodes] : [node];
  const [parent, next] = nodes[0] === node ? [node.parentNode, node.nextSibling] : [node, null];
  wrapper.append(...nodes);
  (page.body ?? page.documentElement).append(stage);
  settle();
  const size = isElement(node) ? measureInPlace(node, available) : borderBoxOf(wrapper);
  stage.remove();
  wrapper.replaceChildren();
  for (const each of nodes) parent?.insertBefore(each, next);
  return size;
}

export function measureNode(node: Node, available: Offer): Size {
  if (!hasLayout) return { width: 0, height: 0 };
  if (!node.isConnected) return measureOffscreen(node, available);
  if (isElement(node) && hasBox(node)) return measureInPlace(node, available);
  // Text and elements that are not rendered cannot be measured in place and must not be moved, so measure a copy.
  const copy = node.cloneNode(true);
  if (isElement(copy)) {
    copy.removeAttribute('hidden');
    // Inserting a checked radio button would uncheck the others of its name.
    for (const each of [copy, ...copy.querySelectorAll('[name]')]) each.removeAttribute('name');
    if (getComputedStyle(node as Element).display === 'none')
      (copy as HTMLElement).style.setProperty('display', 'block', 'important');
  }
  return measureOffscreen(copy, available, node.parentElement);
}
