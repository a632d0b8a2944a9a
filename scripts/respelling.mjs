/**
 * @typedef {{ type?: string, kind?: string, name: string, start: number, end: number }} Node
 * @typedef {(start: number, end: number, text: string) => void} Respell
 */

/**
 * A plugin that writes shorter text over parts of a bundle. It is padded, so that nothing moves and the source map stays
 * true. What `visit` returns for a node is given to it again with each node inside that one.
 *
 * @template Scope
 * @param {string} name
 * @param {(node: Node, respell: Respell, scope?: Scope) => Scope | undefined} visit
 * @returns {import('rollup').Plugin}
 */
export const respelling = (name, visit) => ({
  name,
  renderChunk(code) {
    const characters = code.split('');
    /** @type {Respell} */
    const respell = (start, end, text) =>
      [...text.padEnd(end - start)].forEach((character, at) => (characters[start + at] = character));
    /** @param {unknown} value @param {Scope} [outer] */
    function walk(value, outer) {
      if (typeof value !== 'object' || !value) return;
      const scope = visit(/** @type {Node} */ (value), respell, outer);
      for (const child of Object.values(value)) walk(child, scope);
    }
    walk(this.parse(code));
    return { code: characters.join(''), map: null };
  },
});
