/**
 * Returns a function that lists the observations, and the listeners on `outsiders`, made since and still in force. It
 * is also sent to pages as text, so it uses nothing outside itself.
 */
export function trackSubscriptions(outsiders, onCleanup = () => {}) {
  let live = [];
  const drop = (test) => (live = live.filter((entry) => !test(entry)));
  function spy(owner, name, note) {
    const original = owner[name];
    owner[name] = function (...args) {
      note(this ?? window, ...args);
      return original.apply(this, args);
    };
    onCleanup(() => (owner[name] = original));
  }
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
