// A lint rule for components/: foundation/, collection/, the elements, the entry points and frameworks/ stand in that
// order, and each imports only from those before it.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMPONENTS = fileURLToPath(new URL('../components', import.meta.url));
const LAYERS = ['foundation', 'collection', 'element', 'entry', 'frameworks', 'outside'];

/** @param {string} file */
function placeOf(file) {
  const [folder, ...rest] = relative(COMPONENTS, file).split(sep);
  const isShared = ['foundation', 'collection', 'frameworks'].includes(folder);
  const layer = folder === '..' ? 'outside' : isShared ? folder : rest.length > 0 ? 'element' : 'entry';
  return { folder, layer, isIndex: rest.join('/') === 'index.js' };
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      upward: '{{from}} may not import {{source}}. Move what they share to foundation/.',
      inside: 'Use {{to}} through its index.js, or move what is shared to foundation/.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    return {
      /** @param {import('eslint').Rule.Node & { value: unknown }} node */
      'Literal.source'(node) {
        const source = String(node.value);
        if (!source.startsWith('.')) return;
        const to = placeOf(resolve(dirname(context.filename), source));
        const data = { from: from.folder, to: to.folder, source };
        if (LAYERS.indexOf(to.layer) > LAYERS.indexOf(from.layer)) context.report({ node, data, messageId: 'upward' });
        else if (to.layer === 'element' && to.folder !== from.folder && !to.isIndex)
          context.report({ node, data, messageId: 'inside' });
      },
    };
  },
};
