// Bundles a test file with the TypeScript sources that it imports, so that it loads quickly and needs no build.
import { readFileSync, readdirSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { inlineImports } from '../inline-imports.mjs';

const COMPONENTS = resolve('components') + sep;

/** The files that import a feature. A call to a plugin is slow, so esbuild reads all other files by itself. */
const WITH_FEATURES = new RegExp(
  readdirSync(COMPONENTS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && readFileSync(COMPONENTS + file, 'utf8').includes('import('))
    .map((file) => `${file.replace(/[\\.]/g, '\\$&')}$`)
    .join('|'),
);

/**
 * Ordinary tests have every feature present from the start, as the classic scripts do.
 * @type {import('esbuild').Plugin}
 */
const inlineFeatures = {
  name: 'inline-features',
  setup: (bundler) =>
    bundler.onLoad({ filter: WITH_FEATURES }, ({ path }) =>
      path.startsWith(COMPONENTS) ? { contents: inlineImports(readFileSync(path, 'utf8')), loader: 'ts' } : undefined,
    ),
};

/**
 * Replaces `components/index.js` with the exports of the built `dist/mullion.js`.
 * @type {import('esbuild').Plugin}
 */
const useMinified = {
  name: 'use-minified',
  setup: (bundler) =>
    bundler.onLoad({ filter: /components.*\.ts$/ }, async ({ path }) => {
      if (!path.startsWith(COMPONENTS)) return undefined;
      if (path !== `${COMPONENTS}index.ts`) throw new Error('A minified run can import only components/index.js.');
      const names = Object.keys(await import(pathToFileURL('dist/components/index.js').href));
      return { contents: `export const { ${names.join(', ')} } = globalThis.Mullion;` };
    }),
};

/** @type {import('esbuild').BuildOptions} */
const SHARED = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  logLevel: 'silent',
  // The `sideEffects` of package.json names built files only, so it would drop the sources that register elements.
  ignoreAnnotations: true,
};

/**
 * Returns the code for a page to load from `path`. A source map takes longer to make than the code and only a failure
 * needs one, so it is a separate call.
 * @param {{ file: string, minified?: boolean }} job
 * @param {string} path
 * @param {'code' | 'map'} output
 */
export async function bundleForBrowser({ file, minified }, path, output) {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: [file],
    outfile: `.${path}`,
    write: false,
    conditions: ['production'],
    external: ['/__web-dev-server__web-socket.js'],
    // Few tests use axe, and it is larger than the library.
    plugins: [externalAxe, minified ? useMinified : inlineFeatures],
    sourcemap: output === 'map' && 'external',
    sourcesContent: false,
  });
  return /** @type {import('esbuild').OutputFile} */ (
    outputFiles.find(({ path }) => path.endsWith('.map') === (output === 'map'))
  ).text;
}

/** @type {import('esbuild').Plugin} */
const externalAxe = {
  name: 'external-axe',
  setup(bundler) {
    bundler.onResolve({ filter: /^axe-core\// }, ({ path }) => ({ path: `/node_modules/${path}`, external: true }));
    // chai-a11y-axe asks whether there is a `require`, and esbuild would supply one that throws.
    bundler.onLoad({ filter: /axe-import\.js$/ }, ({ path }) => ({
      contents: `const require = undefined; ${readFileSync(path, 'utf8')}`,
    }));
  },
};

/** @param {string} file @param {string} outfile */
export async function bundleForNode(file, outfile) {
  await build({
    ...SHARED,
    entryPoints: [file],
    outfile,
    platform: 'node',
    // Some packages are CommonJS, and call `require` for Node's own modules.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    plugins: [inlineFeatures],
    sourcemap: 'inline',
    sourcesContent: false,
  });
}
