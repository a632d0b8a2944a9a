import { LAYERS, onRelativeImport, placeOf } from './layers.mjs';

/** An element's English is open to other code too, as the table of all messages is made from it. */
const OPEN_FILES = ['index.js', 'protocol.js', 'messages.js'];

/**
 * A file imports only from its own layer and those before it. It uses the collection, or another element, only through
 * the files that those open.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      unknown: '{{layer}}/ is not a layer. Add it to scripts/lint/layers.mjs, or move this file.',
      upward: '{{layer}} may not import {{source}}. Move what they share to an earlier layer.',
      inside: 'Use {{unit}} through its index.js, or move what is shared to an earlier layer.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    const { layer } = from;
    if (!LAYERS.includes(layer))
      return { Program: (node) => context.report({ node, data: { layer }, messageId: 'unknown' }) };
    return onRelativeImport(context, (node, source, file) => {
      const { unit = '', ...to } = placeOf(file);
      const data = { layer, source, unit };
      const openFiles = to.layer === 'elements' ? OPEN_FILES : ['index.js'];
      if (LAYERS.indexOf(to.layer) > LAYERS.indexOf(layer)) context.report({ node, data, messageId: 'upward' });
      else if (unit && unit !== from.unit && !openFiles.includes(to.inner))
        context.report({ node, data, messageId: 'inside' });
    });
  },
};
