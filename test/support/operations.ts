// Counts the steps that code takes, so that a test of cost needs no clock.

const DOM_TYPES = [
  Node,
  Element,
  HTMLElement,
  HTMLInputElement,
  HTMLFormElement,
  HTMLSlotElement,
  Document,
  DocumentFragment,
  Range,
  TreeWalker,
  CSSStyleDeclaration,
];
const WITH_CALLBACK = 'every filter find findIndex findLast findLastIndex flatMap forEach map reduce some sort'.split(
  ' ',
);

/**
 * The number of operations while `action` runs: each call into the DOM and each item that it returns, each lookup in a
 * map or set, and each item that an array method or an iterator passes.
 */
export async function countOperations(action) {
  let count = 0;
  const replacements = [];
  function replace(owner, name, wrap) {
    const original = Object.getOwnPropertyDescriptor(owner, name);
    const key = original.get ? 'get' : 'value';
    if (name !== 'constructor' && original.configurable && typeof original[key] === 'function')
      replacements.push({ owner, name, original, counting: { ...original, [key]: wrap(original[key]) } });
  }
  const costing = (costOf) => (original) =>
    function (...args) {
      const result = Reflect.apply(original, this, args);
      const cost = costOf(result, this, args);
      count += cost;
      return result;
    };
  const once = costing(() => 1);
  const byResult = costing((result) => 1 + (result instanceof NodeList || Array.isArray(result) ? result.length : 0));
  const byCallback = (original) =>
    function (callback, ...rest) {
      const counted = callback && ((a, b, c, d) => (count++, Reflect.apply(callback, rest[0], [a, b, c, d])));
      return Reflect.apply(original, this, rest.length > 0 ? [counted, rest[0]] : [counted]);
    };

  for (const { prototype } of DOM_TYPES)
    for (const name of Object.getOwnPropertyNames(prototype)) replace(prototype, name, byResult);
  replace(window, 'getComputedStyle', once);
  for (const { prototype } of [Map, Set, WeakMap, WeakSet])
    for (const name of ['get', 'set', 'add', 'has']) if (name in prototype) replace(prototype, name, once);
  for (const name of WITH_CALLBACK) replace(Array.prototype, name, byCallback);
  const { indexOf } = Array.prototype;
  const bySearch = costing((_, array, args) => Reflect.apply(indexOf, array, args) + 1 || array.length);
  for (const name of ['indexOf', 'includes']) replace(Array.prototype, name, bySearch);
  for (const iterable of [[], new Map(), new Set()])
    replace(Object.getPrototypeOf(iterable[Symbol.iterator]()), 'next', once);

  for (const { owner, name, counting } of replacements) Object.defineProperty(owner, name, counting);
  try {
    count = 0;
    await action();
    return count;
  } finally {
    for (const { owner, name, original } of replacements) Object.defineProperty(owner, name, original);
  }
}
