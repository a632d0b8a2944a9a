// Bundles the plot's worker into a string, which needs no file of its own and no help from a user's bundler.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';
import ts from 'typescript';

const FOLDER = 'components/elements/plot-layer';

/** @type {import('rollup').Plugin} */
const typescript = {
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer) return null;
    // The bundles that hold the string cannot see what is in it, and would leave out a library's licence notice.
    if (!source.startsWith('.')) this.error(`The plot's worker cannot hold a library, but it imports ${source}.`);
    return resolve(dirname(importer), source.replace(/js$/, 'ts'));
  },
  load: (file) =>
    ts.transpile(readFileSync(file, 'utf8'), { target: ts.ScriptTarget.ES2022, useDefineForClassFields: false }),
};

/** @param {string} input */
export async function bundleWorker(input) {
  const bundle = await rollup({ input, plugins: [typescript] });
  const [{ code }] = (await bundle.generate({ format: 'iife' })).output;
  return (await minify(code, { ecma: 2020, compress: { passes: 2 } })).code;
}

export async function writeWorkerSource() {
  const source = await bundleWorker(`${FOLDER}/paint/worker.ts`);
  mkdirSync(`${FOLDER}/generated`, { recursive: true });
  writeFileSync(
    `${FOLDER}/generated/worker-source.ts`,
    `export const workerSource: string = ${JSON.stringify(source)};\n`,
  );
}
