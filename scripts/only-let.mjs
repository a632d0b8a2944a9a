// Terser joins neighbouring declarations only if they have the same keyword, and one keyword compresses better than two.

/**
 * Goes before terser.
 *
 * @type {import('rollup').Plugin}
 */
export const onlyLet = {
  name: 'only-let',
  renderChunk(code) {
    const characters = code.split('');
    /** @param {unknown} value */
    function visit(value) {
      if (typeof value !== 'object' || !value) return;
      const node = /** @type {{ kind?: string, start: number }} */ (value);
      // Padded, so that nothing moves and the source map stays true.
      if (node.kind === 'const') [...'let  '].forEach((letter, at) => (characters[node.start + at] = letter));
      Object.values(value).forEach(visit);
    }
    visit(this.parse(code));
    return { code: characters.join(''), map: null };
  },
};
