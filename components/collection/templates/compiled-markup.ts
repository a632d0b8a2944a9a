import { hasTrait } from '../../dom/traits.js';
import { isElement } from '../../dom/tree.js';
import { type pathReader, toText } from '../../util/path.js';
import { describeValue, warn } from '../../util/report.js';
import { type Bind, type Binding, attributeBinding, controlBinding, styleBinding, textBinding } from './bindings.js';
import { type Evaluate, hasBinding, interpolate } from './interpolation.js';
import { isCodeAttribute, isCodeElement } from './safe-bindings.js';
import type { TemplateServices } from './template-services.js';

export interface Stamp {
  readonly fragment: DocumentFragment;
  readonly bind: Bind;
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
  readonly #services: TemplateServices;
  readonly #reader: typeof pathReader;
  readonly #prototype: DocumentFragment;
  /** The bindings of each node, in tree order. */
  readonly #bindings: Binding[][];
  readonly #texts: ((item: unknown) => string | string[] | undefined)[] = [];

  /** `inert` is the document of a template's content, where no image loads and no custom element is upgraded. */
  constructor(services: TemplateServices, nodes: Iterable<Node>, inert: Document, reader: typeof pathReader) {
    this.#services = services;
    this.#reader = reader;
    this.#prototype = inert.createDocumentFragment();
    for (const node of nodes) this.#prototype.append(inert.importNode(node, true));
    this.#bindings = nodesIn(this.#prototype).map((node) =>
      isElement(node) ? [...this.#takeAttributes(node), ...this.#takeInnerTemplate(node)] : this.#takeText(node),
    );
  }

  /** Returns the text of each text binding, without creating any node. */
  textsOf(item: unknown): string[] {
    return this.#texts.flatMap((textOf) => textOf(item) ?? []);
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

  /**
   * An inner template is compiled only once its parent is known to show it as ordinary content, which may be after rows
   * have rendered. Other templates have bindings of their own, such as those of a list inside the row.
   */
  #takeInnerTemplate(element: Element): Binding[] {
    if (!element.matches('* > template')) return [];
    const { content, parentElement } = element as HTMLTemplateElement;
    const binds = new WeakMap<Node, Bind>();
    let markup: CompiledMarkup | undefined;
    const compiled = (): CompiledMarkup | undefined =>
      hasTrait(parentElement!, 'shows-template')
        ? (markup ??= new CompiledMarkup(this.#services, content.childNodes, content.ownerDocument, this.#reader))
        : undefined;
    compiled();
    this.#texts.push((item) => compiled()?.textsOf(item));
    const binding: Binding = (node, item, index, isFresh) => {
      if (binds.has(node)) return binds.get(node)!(item, index, isFresh);
      const { content } = node as HTMLTemplateElement;
      const stamp = compiled()?.stamp(content.ownerDocument);
      if (!stamp) return;
      stamp.bind(item, index, true);
      binds.set(node, stamp.bind);
      content.replaceChildren(stamp.fragment);
    };
    return [binding];
  }

  /** Formats write for the nearest `lang` from the element `within` outwards, or else for the host's. */
  #compile(text: string, within?: Element | null): Evaluate {
    const [services, read] = [this.#services, this.#reader];
    return interpolate(text, {
      read,
      format: (spec, value) => {
        const lang = within?.closest('[lang]')?.getAttribute('lang');
        const [write, itemOf, langOf] = [services.format(spec), read(''), lang ? this.#compile(lang) : undefined];
        return (data, index) => write(value(data, index), itemOf(data), langOf?.(data, index));
      },
      onBadPath: (path) => warn(services.host, `ignores the binding ${describeValue(path)}: expected a dotted path.`),
    });
  }

  #refuse(place: string): [] {
    warn(this.#services.host, `never binds data into ${place}.`);
    return [];
  }

  #takeText(node: Node): Binding[] {
    const text = node.nodeValue!;
    if (!hasBinding(text)) return [];
    node.nodeValue = '';
    if (isCodeElement(node.parentElement)) return this.#refuse(`<${node.parentElement!.localName}>`);
    const evaluate = this.#compile(text, node.parentElement);
    this.#texts.push((item) => toText(evaluate(item, 0)).trim());
    return [textBinding(evaluate)];
  }

  /** Takes bound attributes off the prototype, so that no copy loads `{{url}}`. `lang` stays, for the formats. */
  #takeAttributes(element: Element): Binding[] {
    // A control gets its value last, when it has its type and its limits.
    const twoWay = element.hasAttribute('data-bind') ? this.#services.twoWay(element) : [];
    const compile = (text: string): Evaluate => this.#compile(text, element);
    const bindings = [...element.attributes].flatMap((attribute) => {
      const { name, value } = attribute;
      if (name !== 'style' && !hasBinding(value)) return [];
      if (name !== 'lang') element.removeAttribute(name);
      if (isCodeAttribute(element, name)) return this.#refuse(`${name} of <${element.localName}>`);
      if (name === 'style') return styleBinding(value, compile);
      const binding = attributeBinding(attribute, compile(value));
      const controls = CONTROL_STATE.get(name);
      return controls && element.matches(controls) ? controlBinding(name, binding) : binding;
    });
    return bindings.concat(twoWay);
  }
}
