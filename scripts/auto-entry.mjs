// Writes the entry module of dist/auto.js from the manifest, so that a new element joins by itself.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** This file is never written. Its path only gives the imports a place to start from. */
export const AUTO_ENTRY = resolve('dist/auto-entry.js');

const TYPES = `/** Loads the elements that are in \`root\` now or later. Use it for a root that auto.js cannot find by itself. */
export declare function observe(root: ParentNode): void;
`;

function entrySource() {
  /** @type {{ modules: { declarations: { tagName?: string }[] }[] }} */
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? [])).sort();
  // The loaders do not return the module, so Rollup drops the exports that no element uses.
  const loaders = tags.map((tag) => `  async '${tag}'() { await import('./components/elements/${tag}/index.js'); },`);
  return `import { startAutoLoading } from './components/auto.js';
export const observe = startAutoLoading({
${loaders.join('\n')}
});`;
}

/** @type {import('rollup').Plugin} */
export const autoEntry = {
  name: 'auto-entry',
  resolveId: (source) => (source === AUTO_ENTRY ? source : null),
  load: (file) => (file === AUTO_ENTRY ? entrySource() : null),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'auto.d.ts', source: TYPES });
  },
};
