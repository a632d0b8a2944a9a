import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { COMPONENTS, onRelativeImport } from './layers.mjs';

/** @param {string} file */
const sourceOf = (file) => file.replace(/\.js$/, '.ts');

/** @type {Map<string, { changedAt: number, imports: string[] }>} */
const cache = new Map();

/** @param {string} file */
function importsOf(file) {
  if (!existsSync(file)) return [];
  const changedAt = statSync(file).mtimeMs;
  const known = cache.get(file);
  if (known?.changedAt === changedAt) return known.imports;
  const imports = ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => sourceOf(resolve(dirname(file), fileName)));
  cache.set(file, { changedAt, imports });
  return imports;
}

/** The shortest chain of imports from one file to another, if there is one. @param {string} from @param {string} to */
function chainOf(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/**
 * No file imports itself, however indirectly. Imports of types count too, which the usual plugins leave out.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back to this file: {{chain}}.' } },
  create: (context) =>
    onRelativeImport(context, (node, _, file) => {
      const chain = chainOf(sourceOf(file), context.filename)?.map((each) => relative(COMPONENTS, each));
      if (chain) context.report({ node, data: { chain: chain.join(' → ') }, messageId: 'cycle' });
    }),
};
