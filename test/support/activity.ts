// Counts what the code under test leaves running.
import { onCleanup } from './index.js';
import { trackSubscriptions as track } from './subscriptions.mjs';

export function spy(owner, name, note) {
  const original = owner[name];
  owner[name] = function (...args) {
    note(this, ...args);
    return original.apply(this, args);
  };
  onCleanup(() => (owner[name] = original));
}

export const trackSubscriptions = (outsiders) => track(outsiders, onCleanup);

/** The timers, frames, measurements and lists of animations asked for while this many frames pass. */
export async function workDuring(frames) {
  const nextFrame = requestAnimationFrame.bind(window);
  const work = [];
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'getComputedStyle'])
    spy(window, name, () => work.push(name));
  spy(Element.prototype, 'getBoundingClientRect', () => work.push('getBoundingClientRect'));
  for (const Tree of [Document, ShadowRoot]) spy(Tree.prototype, 'getAnimations', () => work.push('getAnimations'));
  for (let count = 0; count < frames; count++) await new Promise(nextFrame);
  return [...work];
}
