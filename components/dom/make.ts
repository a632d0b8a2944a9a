import { type Attributes, writeAttributes } from './write-attribute.js';

/** Creates an element with a class name or attributes, and children. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: string | Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  writeAttributes(element, typeof attributes === 'string' ? { class: attributes } : attributes);
  element.append(...children);
  return element;
}

export const div = (attributes?: string | Attributes, ...children: (Node | string)[]): HTMLDivElement =>
  make('div', attributes, ...children);
