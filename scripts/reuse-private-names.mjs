// Terser gives each private name in a bundle a short name of its own, and runs out of letters. Classes that use the
// same few names are shorter, and compress far better.

/** @typedef {{ type?: string, name: string, start: number, end: number }} Node */

/** Hundreds of letters follow this one. Terser replaces them with ASCII. */
const FIRST_LETTER = 0x100;

/**
 * This plugin must run before terser. It pads each new name to the old length, so that the source map stays true.
 * @type {import('rollup').Plugin}
 */
export const reusePrivateNames = {
  name: 'reuse-private-names',
  renderChunk(code) {
    const characters = code.split('');
    /** @param {unknown} value @param {Map<string, string>} [letters] */
    function visit(value, letters) {
      if (typeof value !== 'object' || !value) return;
      const { type, name, start, end } = /** @type {Node} */ (value);
      // A class inside another sees the outer one's names, so they share a list.
      if (type === 'ClassBody') letters ??= new Map();
      if (type === 'PrivateIdentifier' && letters) {
        const letter = letters.get(name) ?? String.fromCharCode(FIRST_LETTER + letters.size);
        letters.set(name, letter);
        characters.fill(' ', start + 1, end)[start + 1] = letter;
      }
      for (const child of Object.values(value)) visit(child, letters);
    }
    visit(this.parse(code));
    return { code: characters.join(''), map: null };
  },
};
