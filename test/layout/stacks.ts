import { settle } from '../support/index.js';

export const CHILDREN = '<span data-priority="1">A first title</span><span>A second, longer title</span>';
export const STACK = `<squeeze-stack>${CHILDREN}</squeeze-stack>`;

/** A rule changes the width, so that only the observer tells of it. */
export async function resize(style, widths) {
  for (const width of widths) {
    style.sheet.cssRules[0].style.width = `${width}px`;
    await settle();
  }
}
