// Counts what the code under test leaves running.
import { onCleanup } from './index.js';

function spy(owner, name, note) {
  const original = owner[name];
  owner[name] = function (...args) {
    note(this, ...args);
    return original.apply(this, args);
  };
  onCleanup(() => (owner[name] = original));
}

/** Returns a function that lists the observations, and the listeners on `outsiders`, made since and still in force. */
export function trackSubscriptions(outsiders) {
  let live = [];
  const drop = (test) => (live = live.filter((entry) => !test(entry)));
  for (const Observer of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    spy(Observer.prototype, 'observe', (owner, target) => live.push({ owner, target, name: Observer.name }));
    spy(Observer.prototype, 'disconnect', (owner) => drop((entry) => entry.owner === owner));
    if (!Observer.prototype.unobserve) continue;
    spy(Observer.prototype, 'unobserve', (owner, target) =>
      drop((entry) => entry.owner === owner && entry.target === target),
    );
  }
  spy(EventTarget.prototype, 'addEventListener', (owner, name, target, options) => {
    if (outsiders.includes(owner)) live.push({ owner, name, target, signal: options?.signal });
  });
  spy(EventTarget.prototype, 'removeEventListener', (owner, name, target) =>
    drop((entry) => entry.owner === owner && entry.name === name && entry.target === target),
  );
  return () => live.filter(({ signal }) => !signal?.aborted).map(({ name }) => name);
}

/** The timers, frames and measurements asked for while this many frames pass. */
export async function workDuring(frames) {
  const nextFrame = requestAnimationFrame.bind(window);
  const work = [];
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'getComputedStyle'])
    spy(window, name, () => work.push(name));
  spy(Element.prototype, 'getBoundingClientRect', () => work.push('getBoundingClientRect'));
  for (let count = 0; count < frames; count++) await new Promise(nextFrame);
  return [...work];
}
