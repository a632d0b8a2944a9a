import { readdirSync } from 'node:fs';
import { COMPONENTS, SHARED_LAYERS, isTag, placeOf } from './layers.mjs';

const tags = readdirSync(`${COMPONENTS}/elements`).filter(isTag);
const TAG = new RegExp(`(?<![\\w-])(${tags.join('|')})(?![\\w-])`);

/**
 * Shared code names no element's tag in a string, a template or a regular expression.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noForeignTag = {
  meta: { type: 'problem', messages: { tag: 'Shared code may not name <{{tag}}>. Ask for a trait (dom/traits.ts).' } },
  create(context) {
    if (!SHARED_LAYERS.includes(placeOf(context.filename).layer)) return {};
    return {
      /** @param {import('eslint').Rule.Node} node */
      'Literal:not(.source), TemplateElement'(node) {
        const [tag] = TAG.exec(context.sourceCode.getText(node)) ?? [];
        if (tag) context.report({ node, data: { tag }, messageId: 'tag' });
      },
    };
  },
};
