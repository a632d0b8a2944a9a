// Helpers for the `*.model.test.ts` files. Those run in Node, where `support/` cannot load.
// The package's main file is not a valid ES module, so this names the one that is.
export { expect } from '@esm-bundle/chai/esm/chai.js';

export const range = (count, make = (index) => index) => Array.from({ length: count }, (_, index) => make(index));
