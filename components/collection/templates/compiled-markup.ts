import { hasTrait } from '../../dom/traits.js';
import { isElement } from '../../dom/tree.js';
import { type pathReader, toText } from '../../util/path.js';
import { describeValue, warn } from '../../util/report.js';
import { type Bind, type Binding, attributeBinding, controlBinding, styleBinding, textBinding } from './bindings.js';
import { type Evaluate, hasBinding, interpolate } from './interpolation.js';
import { isCodeAttribute, isCodeElement } from './safe-bindings.js';

export interface Stamp {
  readonly fragment: DocumentFragment;
  readonly bind: Bind;
}

/** A `<template>` inside the markup. It is compiled only if its parent shows it as ordinary content. */
interface InnerTemplate {
  readonly element: HTMLTemplateElement;
  markup?: CompiledMarkup;
}

/** For each attribute that holds a control's state, the controls to which that applies. */
const CONTROL_STATE = new Map([
  ['value', 'textarea, select, input:not([type=file], [type=checkbox], [type=radio])'],
  ['checked', 'input'],
  ['selected', 'option'],
]);

function nodesIn(fragment: DocumentFragment): Node[] {
  const walker = fragment.ownerDocument.createTreeWalker(fragment, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Nodes with `{{path}}` bindings, which are parsed once and then copied for each row. */
export class CompiledMarkup {
  readonly #host: Element;
  readonly #reader: typeof pathReader;
  readonly #prototype: DocumentFragment;
  /** The bindings of each node, in tree order. */
  readonly #bindings: Binding[][];
  readonly #texts: (Evaluate | InnerTemplate)[] = [];
  readonly #innerTemplates: InnerTemplate[] = [];

  /** `inert` is the document of a template's content, where no image loads and no custom element is upgraded. */
  constructor(host: Element, nodes: Iterable<Node>, inert: Document, reader: typeof pathReader) {
    this.#host = host;
    this.#reader = reader;
    this.#prototype = inert.createDocumentFragment();
    for (const node of nodes) this.#prototype.append(inert.importNode(node, true));
    this.#bindings = nodesIn(this.#prototype).map((node) =>
      isElement(node) ? [...this.#takeAttributes(node), ...this.#takeInnerTemplate(node)] : this.#takeText(node),
    );
    this.compileInnerTemplates();
  }

  /**
   * Compiles the inner templates whose parent shows them. The others have bindings of their own, such as those of a
   * list inside the row. Call this again when a tag is defined. Returns whether any template was compiled.
   */
  compileInnerTemplates(): boolean {
    const compiled = this.#innerTemplates.filter((inner) => {
      const { parentElement, content } = inner.element;
      if (inner.markup) return inner.markup.compileInnerTemplates();
      if (!hasTrait(parentElement!, 'shows-template')) return false;
      inner.markup = new CompiledMarkup(this.#host, content.childNodes, content.ownerDocument, this.#reader);
      return true;
    });
    return compiled.length > 0;
  }

  /** Returns the text of each text binding, without creating any node. */
  textsOf(item: unknown, texts: string[] = []): string[] {
    for (const source of this.#texts) {
      if (typeof source === 'function') texts.push(toText(source(item, 0)).trim());
      else source.markup?.textsOf(item, texts);
    }
    return texts;
  }

  stamp(page: Document): Stamp {
    const fragment = page.importNode(this.#prototype, true);
    const nodes = nodesIn(fragment);
    const bind: Bind = (...args) => {
      // The last node is bound first, because a select can take its value only when its options have theirs.
      for (let at = nodes.length - 1; at >= 0; at--)
        for (const binding of this.#bindings[at]!) binding(nodes[at]!, ...args);
    };
    return { fragment, bind };
  }

  /** The binding does nothing until the template is compiled, so rows that exist by then need not be replaced. */
  #takeInnerTemplate(element: Element): Binding[] {
    if (!element.matches('* > template')) return [];
    const inner: InnerTemplate = { element: element as HTMLTemplateElement };
    const binds = new WeakMap<Node, Bind>();
    this.#innerTemplates.push(inner);
    this.#texts.push(inner);
    const binding: Binding = (node, item, index, isFresh) => {
      if (!inner.markup) return;
      if (binds.has(node)) return binds.get(node)!(item, index, isFresh);
      const { content } = node as HTMLTemplateElement;
      const { fragment, bind } = inner.markup.stamp(content.ownerDocument);
      bind(item, index, true);
      binds.set(node, bind);
      content.replaceChildren(fragment);
    };
    return [binding];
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
    const evaluate = this.#compile(text);
    this.#texts.push(evaluate);
    return [textBinding(evaluate)];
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
