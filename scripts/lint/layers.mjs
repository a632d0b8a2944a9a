// Says which layer of components/ a file belongs to.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMPONENTS = fileURLToPath(new URL('../../components', import.meta.url));

/** The layers that all elements share. Each may import only from those before it. */
export const SHARED_LAYERS = 'util dom observe layout element i18n a11y input overlay data collection'.split(' ');
export const LAYERS = [...SHARED_LAYERS, 'elements', 'messages', 'entry', 'frameworks', 'outside'];

/** In elements/, a folder whose name is not a tag holds what several elements share. @param {string} name */
export const isTag = (name) => /^[a-z]+(-[a-z]+)+$/.test(name);

/**
 * @param {string} file
 * @returns {{ layer: string, unit?: string, inner: string }} `unit` is a folder that is closed to other code, and
 * `inner` is the file's path in it.
 */
export function placeOf(file) {
  const [folder, ...rest] = relative(COMPONENTS, file).split(sep);
  const layer = folder === '..' ? 'outside' : rest.length > 0 ? folder : 'entry';
  if (layer === 'elements' && rest.length > 1 && isTag(rest[0]))
    return { layer, unit: rest[0], inner: rest.slice(1).join('/') };
  return { layer, unit: layer === 'collection' ? layer : undefined, inner: rest.join('/') };
}

/**
 * Makes a rule's visitor for each relative import: static or dynamic, of values or of types.
 * @param {import('eslint').Rule.RuleContext} context
 * @param {(node: import('eslint').Rule.Node, source: string, file: string) => void} visit
 */
export const onRelativeImport = (context, visit) => ({
  /** @param {import('eslint').Rule.Node & { value: unknown }} node */
  'Literal.source'(node) {
    const source = String(node.value);
    if (source.startsWith('.')) visit(node, source, resolve(dirname(context.filename), source));
  },
});
