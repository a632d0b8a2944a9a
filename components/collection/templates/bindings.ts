// Each binding writes an item's value into one place of a row: a text node, an attribute or the style.
import { toText } from '../../util/path.js';
import type { Evaluate } from './interpolation.js';
import { isScriptUrl } from './safe-bindings.js';

/**
 * `isFresh` is true if the item is new to the row or was refreshed. Its values then replace the user's changes to
 * controls.
 */
export type Bind = (item: unknown, index: number, isFresh: boolean) => void;
/** Writes one binding into the copy of the node that it was found on. */
export type Binding = (node: Node, ...args: Parameters<Bind>) => void;

/** The controls and text nodes that hold text which the user is typing. No binding writes over that. */
export const typedNodes = new Set<Node>();

/** Matches one declaration of a `style` attribute. A semicolon in quotes or brackets does not end it. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g;

export function textBinding(evaluate: Evaluate): Binding {
  return (node, item, index) => {
    const text = toText(evaluate(item, index));
    if (node.nodeValue !== text && !typedNodes.has(node)) node.nodeValue = text;
  };
}

export function attributeBinding({ name, localName, namespaceURI }: Attr, evaluate: Evaluate): Binding {
  return (node, item, index) => {
    const element = node as Element;
    const value = evaluate(item, index);
    if (value == null || value === false || isScriptUrl(element, name, String(value))) element.removeAttribute(name);
    else if (element.getAttributeNS(namespaceURI, localName) === String(value)) return;
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, String(value));
    else element.setAttribute(name, String(value));
  };
}

/**
 * Also sets the property, because a control ignores its `value`, `checked` or `selected` attribute once the user has
 * changed it.
 */
export function controlBinding(name: string, write: Binding): Binding {
  return (node, item, index, isFresh) => {
    const control = node as HTMLInputElement;
    const before = control.getAttribute(name);
    write(node, item, index, isFresh);
    const now = control.getAttribute(name);
    // A focused field gives way only to a new value that the page has announced. An item that was changed in place may
    // hold what the user typed earlier.
    const isFocused = name === 'value' && control.matches(':focus:not(select)');
    const follows = isFocused ? isFresh && now !== before : isFresh || now !== before;
    if (!follows || typedNodes.has(node)) return;
    Reflect.set(control, name, name === 'value' ? (now ?? '') : now !== null);
  };
}

/**
 * Sets styles through the CSSOM. A content security policy allows that, and a value cannot start another declaration
 * there.
 */
export function styleBinding(text: string, compile: (text: string) => Evaluate): Binding {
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
