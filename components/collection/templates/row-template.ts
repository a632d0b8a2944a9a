import { describeValue, warn } from '../../util/report.js';
import { templateNodes } from '../../dom/templates.js';
import { type Evaluate, hasBinding, interpolate } from './interpolation.js';
import { pathReader, toText } from '../../util/path.js';
import { isCodeAttribute, isCodeElement, isScriptUrl } from './safe-bindings.js';
import { isElement } from '../../dom/tree.js';

/** `isFresh`: the item is new to the row or was refreshed, so it overrules what the user has done to the controls. */
export type Bind = (item: unknown, index: number, isFresh: boolean) => void;
/** Writes one binding into the copy of the node that it was found on. */
type Binding = (node: Node, ...args: Parameters<Bind>) => void;

/** One declaration of a `style` attribute: semicolons in quotes and brackets don't end it. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g;

const CONTROL_STATE = new Map([
  ['value', 'textarea, select, input:not([type=file], [type=checkbox], [type=radio])'],
  ['checked', 'input'],
  ['selected', 'option'],
]);

function nodesIn(fragment: DocumentFragment): Node[] {
  const walker = fragment.ownerDocument.createTreeWalker(fragment, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    nodes.push(node);
    // Other templates have bindings of their own, such as those of a list inside the row.
    if (isElement(node) && node.matches('visible-observer > template'))
      nodes.push(...nodesIn((node as HTMLTemplateElement).content));
  }

  return nodes;
}

function textBinding(evaluate: Evaluate): Binding {
  return (node, item, index) => {
    const text = toText(evaluate(item, index));
    if (node.nodeValue !== text) node.nodeValue = text;
  };
}

function attributeBinding({ name, localName, namespaceURI }: Attr, evaluate: Evaluate): Binding {
  return (node, item, index) => {
    const element = node as Element;
    const value = evaluate(item, index);
    if (value == null || value === false || isScriptUrl(element, name, String(value))) element.removeAttribute(name);
    else if (element.getAttributeNS(namespaceURI, localName) === String(value)) return;
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, String(value));
    else element.setAttribute(name, String(value));
  };
}

/** A control stops following its `value`, `checked` or `selected` attribute once the user has touched it. */
function controlBinding(name: string, write: Binding): Binding {
  return (node, item, index, isFresh) => {
    const control = node as HTMLInputElement;
    const before = control.getAttribute(name);
    write(node, item, index, isFresh);
    const now = control.getAttribute(name);
    const isTyping = name === 'value' && control.matches(':focus');
    if (now === before && (!isFresh || isTyping)) return;
    Reflect.set(control, name, name === 'value' ? (now ?? '') : now !== null);
  };
}

/** Through the CSSOM, which a content security policy allows, and where a value cannot start another declaration. */
function styleBinding(text: string, compile: (text: string) => Evaluate): Binding {
  const declarations = (text.match(DECLARATION) ?? []).map((declaration) => {
    const [, name = '', value = declaration, important] =
      /^\s*([\w-]+)\s*:(.*?)(!\s*important\s*)?$/is.exec(declaration) ?? [];
    return { name, evaluate: compile(value.trim()), priority: important && 'important' };
  });
  return (node, item, index) => {
    const { style } = node as HTMLElement;
    style.cssText = '';
    for (const { name, evaluate, priority } of declarations) {
      const value = toText(evaluate(item, index));
      if (name) style.setProperty(name, value, priority);
      else style.cssText += value;
    }
  };
}

/** `kind=error` compares as text, and a bare path asks whether the value is truthy. */
function condition(when: string | null, reader: typeof pathReader): (item: unknown) => boolean {
  if (when === null) return () => true;
  const [path = '', expected] = when.split(/=(.*)/s);
  const read = reader(path);
  return expected === undefined ? (item) => !!read(item) : (item) => toText(read(item)) === expected.trim();
}

/** A heading is given `{ item, value }`: `{{.}}` is the group's value, and other paths lead into an item of it. */
const headingReader: typeof pathReader = (path) => pathReader(path.trim() === '.' ? 'value' : `item.${path.trim()}`);

/** A `<template>` with `{{path}}` bindings, read once and stamped for each row. */
export class RowTemplate {
  readonly matches: (item: unknown) => boolean;
  readonly isHeading: boolean;
  readonly #host: Element;
  readonly #reader: typeof pathReader;
  readonly #texts: Evaluate[] = [];
  readonly #prototype: DocumentFragment;
  readonly #bindings: Binding[][];

  constructor(host: Element, template: HTMLTemplateElement) {
    const inert = template.content.ownerDocument;
    this.#host = host;
    this.isHeading = template.hasAttribute('data-group');
    this.#reader = this.isHeading ? headingReader : pathReader;
    this.matches = condition(template.getAttribute('data-when'), this.#reader);
    this.#prototype = inert.createDocumentFragment();
    this.#prototype.append(...templateNodes(template).map((node) => inert.importNode(node, true)));
    this.#bindings = nodesIn(this.#prototype).map((node) =>
      isElement(node) ? this.#takeAttributes(node) : this.#takeText(node),
    );
  }

  /** The bound text of a row, without making one. */
  textOf(item: unknown): string {
    return this.#texts.map((evaluate) => toText(evaluate(item, 0)).trim()).join(' ');
  }

  /** In a sentence, the white space that lays the template out would come before each comma. */
  stamp(isInSentence: boolean): { fragment: DocumentFragment; bind: Bind } {
    const fragment = this.#host.ownerDocument.importNode(this.#prototype, true);
    const nodes = nodesIn(fragment);
    const { firstChild, lastChild } = fragment;
    const bind: Bind = (...args) => {
      // From the end: a select can take its value only once its options have theirs.
      for (let at = nodes.length - 1; at >= 0; at--)
        for (const binding of this.#bindings[at]!) binding(nodes[at]!, ...args);
      if (!isInSentence) return;
      if (firstChild?.nodeType === Node.TEXT_NODE) firstChild.nodeValue = firstChild.nodeValue!.trimStart();
      if (lastChild?.nodeType === Node.TEXT_NODE) lastChild.nodeValue = lastChild.nodeValue!.trimEnd();
    };
    return { fragment, bind };
  }

  readonly #compile = (text: string): Evaluate =>
    interpolate(
      text,
      (path) => warn(this.#host, `ignores the binding ${describeValue(path)}: expected a dotted path.`),
      this.#reader,
    );

  #refuse(place: string): [] {
    warn(this.#host, `never binds data into ${place}.`);
    return [];
  }

  #takeText(node: Node): Binding[] {
    const text = node.nodeValue!;
    if (!hasBinding(text)) return [];
    node.nodeValue = '';
    if (isCodeElement(node.parentElement)) return this.#refuse(`<${node.parentElement!.localName}>`);
    this.#texts.push(this.#compile(text));
    return [textBinding(this.#texts.at(-1)!)];
  }

  /** Takes bound attributes off the prototype, so that no copy loads `{{url}}`. */
  #takeAttributes(element: Element): Binding[] {
    return [...element.attributes].flatMap((attribute) => {
      const { name, value } = attribute;
      if (name !== 'style' && !hasBinding(value)) return [];
      element.removeAttribute(name);
      if (isCodeAttribute(element, name)) return this.#refuse(`${name} of <${element.localName}>`);
      if (name === 'style') return styleBinding(value, this.#compile);
      const binding = attributeBinding(attribute, this.#compile(value));
      const controls = CONTROL_STATE.get(name);
      return controls && element.matches(controls) ? controlBinding(name, binding) : binding;
    });
  }
}
