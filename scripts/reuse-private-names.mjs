// Terser gives each private name in a bundle a short one of its own, and runs out of letters. Classes that use the same
// few names are shorter, and compress far better.

/** Hundreds of letters follow this one. Terser replaces them with ASCII. */
const FIRST_LETTER = 0x100;

/**
 * Goes before terser.
 *
 * @type {import('rollup').Plugin}
 */
export const reusePrivateNames = {
  name: 'reuse-private-names',
  renderChunk(code) {
    const characters = code.split('');
    /** @param {unknown} value @param {Map<string, string>} [letters] */
    function visit(value, letters) {
      if (typeof value !== 'object' || !value) return;
      const node = /** @type {{ type?: string, name: string, start: number, end: number }} */ (value);
      // A class inside another sees the outer one's names, so they share a list.
      if (node.type === 'ClassBody') letters ??= new Map();
      if (node.type === 'PrivateIdentifier' && letters) {
        const letter = letters.get(node.name) ?? String.fromCharCode(FIRST_LETTER + letters.size);
        letters.set(node.name, letter);
        // Padded, so that nothing moves and the source map stays true.
        characters.fill(' ', node.start + 1, node.end)[node.start + 1] = letter;
      }
      for (const child of Object.values(value)) visit(child, letters);
    }
    visit(this.parse(code));
    return { code: characters.join(''), map: null };
  },
};
