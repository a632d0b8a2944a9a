import { basename } from 'node:path';
import Slugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { escapeHtml, scrolling } from './html.mjs';

/** @typedef {{ title: string, id: string, text: string }} Section */

/** All pages and pictures end up in one folder. @param {string} href */
const inManual = (href) =>
  /^(https?:|#)/.test(href)
    ? href
    : basename(href)
        .replace('README.md', 'index.md')
        .replace(/\.md\b/, '.html');

/**
 * A page of the manual as HTML, with the anchors that it has on GitHub, and its text by sections.
 * @param {string} markdown
 */
export function renderMarkdown(markdown) {
  const slugger = new Slugger();
  /** @type {Section[]} */
  const sections = [];
  let examples = 0;
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = inManual(token.href);
    },
    renderer: {
      heading({ text, tokens, depth }) {
        const title = text.replaceAll('`', '');
        const id = slugger.slug(title);
        sections.push({ title, id, text: '' });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      code({ text, lang }) {
        // A whole page cannot go inside an example's own.
        const isExample = lang === 'html' && !text.startsWith('<!doctype');
        return `<pre tabindex="0"${isExample ? ` data-example="${++examples}"` : ''}>${escapeHtml(text)}</pre>`;
      },
      table(token) {
        return scrolling(Renderer.prototype.table.call(this, token).replaceAll('<th></th>', '<td></td>'));
      },
    },
  });
  const blocks = marked.lexer(markdown).map((token) => {
    const html = marked.parse(token.raw, { async: false });
    const section = sections.at(-1);
    if (section && token.type !== 'code') section.text += token.raw.replace(/\]\(.*?\)|(?:[\s`|*[]|-{3,})+/g, ' ');
    return html;
  });
  return { html: blocks.join('\n'), sections };
}
