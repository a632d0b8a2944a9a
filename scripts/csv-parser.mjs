// Papa Parse comes only as a UMD script. A browser cannot import that, and Rollup cannot without a plugin. So the build
// and the test server turn it into an ES module, which sets no global and ignores a page's AMD loader.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** This is the build for browsers. It does not ask for Node's streams, and runs in Node too. */
const SPECIFIER = 'papaparse/papaparse.min.js';
const SCRIPT = resolve('node_modules', SPECIFIER);
/** The only file of `components/` that imports the parser, without its ending. */
export const PARSER_MODULE = 'components/data/files/papaparse';

export async function bundleParser() {
  const [{ rollup }, { default: commonjsPlugin }] = await Promise.all([
    import('rollup'),
    import('@rollup/plugin-commonjs'),
  ]);
  // The package's types describe its CommonJS build, where the function is the property `default`.
  const commonjs = /** @type {typeof commonjsPlugin.default} */ (/** @type {unknown} */ (commonjsPlugin));
  const bundle = await rollup({ input: SCRIPT, plugins: [commonjs({ strictRequires: false })] });
  const [chunk] = (await bundle.generate({ format: 'es', sourcemap: 'hidden', sourcemapExcludeSources: true })).output;
  return chunk;
}

/** @type {import('rollup').Plugin} The parser keeps its path in a bundle, which is how it gets its licence notice. */
export const csvParser = {
  name: 'csv-parser',
  resolveId: (source) => (source === SPECIFIER ? SCRIPT : null),
  load: async (file) => (file === SCRIPT ? (await bundleParser()).code : null),
};

/** Puts the parser among the package's modules. Call it once every bundle is written. @param {string} notice */
export async function writeParserModule(notice) {
  const { code, map } = await bundleParser();
  writeFileSync(`dist/${PARSER_MODULE}.js`, `${code}${notice}\n`);
  writeFileSync(`dist/${PARSER_MODULE}.js.map`, String(map));
}
