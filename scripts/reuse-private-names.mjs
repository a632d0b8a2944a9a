// Terser gives each private name in a bundle a short one of its own, and runs out of letters. Classes that use the same
// few names are shorter, and compress far better.
import { respelling } from './respelling.mjs';

/** Hundreds of letters follow this one. Terser replaces them with ASCII. */
const FIRST_LETTER = 0x100;

/** Goes before terser. */
export const reusePrivateNames = respelling(
  'reuse-private-names',
  /** @param {Map<string, string>} [letters] */
  (node, respell, letters) => {
    // A class inside another sees the outer one's names, so they share a list.
    if (node.type === 'ClassBody') return letters ?? new Map();
    if (node.type === 'PrivateIdentifier' && letters) {
      const letter = letters.get(node.name) ?? String.fromCharCode(FIRST_LETTER + letters.size);
      letters.set(node.name, letter);
      respell(node.start + 1, node.end, letter);
    }
    return letters;
  },
);
