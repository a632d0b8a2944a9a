import { templateNodes } from '../../dom/templates.js';
import { pathReader, toText } from '../../util/path.js';
import type { Bind } from './bindings.js';
import { CompiledMarkup, type Stamp } from './compiled-markup.js';
import type { TemplateServices } from './template-services.js';

/**
 * Compiles `data-when`. `kind=error` compares the value as text, and a path alone tests whether the value is truthy.
 */
function condition(when: string | null, reader: typeof pathReader): (item: unknown) => boolean {
  if (when === null) return () => true;
  const [path = '', expected] = when.split(/=(.*)/s);
  const read = reader(path);
  return expected === undefined ? (item) => !!read(item) : (item) => toText(read(item)) === expected.trim();
}

/**
 * A heading's data is `{ item, value, count }`. `{{.}}` is the group's value, `{{$count}}` is its number of items, and
 * other paths read from an item of the group.
 */
const headingReader: typeof pathReader = (path) => {
  const [name, read] = [path.trim(), pathReader(path)];
  if (name === '.' || name === '$count') return pathReader(name === '.' ? 'value' : 'count');
  return (data) => read((data as { item: unknown }).item);
};

/** One of a collection's `<template>` children, which renders rows or group headings. */
export class RowTemplate {
  readonly matches: (item: unknown) => boolean;
  readonly isHeading: boolean;
  readonly markup: CompiledMarkup;
  readonly #host: Element;

  constructor(services: TemplateServices, template: HTMLTemplateElement) {
    this.#host = services.host;
    this.isHeading = template.hasAttribute('data-group');
    const reader = this.isHeading ? headingReader : pathReader;
    this.matches = condition(template.getAttribute('data-when'), reader);
    this.markup = new CompiledMarkup(services, templateNodes(template), template.content.ownerDocument, reader);
  }

  /** Returns the bound text that the item's row would have, without creating the row. */
  textOf(item: unknown): string {
    return this.markup.textsOf(item).join(' ');
  }

  /** In a sentence the outer white space is trimmed, or the template's indentation would show before each comma. */
  stamp(isInSentence: boolean): Stamp {
    const stamp = this.markup.stamp(this.#host.ownerDocument);
    if (!isInSentence) return stamp;
    const { firstChild, lastChild } = stamp.fragment;
    const bind: Bind = (...args) => {
      stamp.bind(...args);
      if (firstChild?.nodeType === Node.TEXT_NODE) firstChild.nodeValue = firstChild.nodeValue!.trimStart();
      if (lastChild?.nodeType === Node.TEXT_NODE) lastChild.nodeValue = lastChild.nodeValue!.trimEnd();
    };
    return { fragment: stamp.fragment, bind };
  }
}
