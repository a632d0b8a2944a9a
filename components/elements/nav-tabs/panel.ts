import { nameOf } from '../../a11y/announce.js';
import { div, make } from '../../dom/make.js';
import { templateNodes } from '../../dom/templates.js';
import { isElement } from '../../dom/tree.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import { keyOf } from '../../element/saved-state.js';
import { assignTo } from '../../layout/child-slots.js';
import type { Tab } from '../tabs/types.js';

/** The children that were made from templates. They are no panels of their own. */
export const madeChildren = new WeakSet<Element>();

export const isTemplate = (child: Element): child is HTMLTemplateElement => child.localName === 'template';

let lastId = 0;

/** Shows or hides one of the page's children. The child keeps its slot for life, so that it keeps its state. */
export class Panel {
  /** The strip knows the panel by this id, as the page's keys may be missing or repeated. */
  readonly id = `panel-${++lastId}`;
  readonly #slot = make('slot');
  readonly #tabSlot = make('slot');
  readonly #box = div({ class: 'panel', part: 'panel', role: 'tabpanel', id: this.id, tabindex: 0 }, this.#slot);
  /** The browser finds text and link targets inside this element while it is hidden. */
  readonly holder = div('holder', this.#box);
  /** A child that replaces this one and has the same key takes over the panel. */
  child: Element;
  /** The child's key when it was last read. */
  key = '';
  /** The child that shows in the tab. */
  content: Element | undefined;
  #made: Element | undefined;
  #madeFor: Element | undefined;
  #slotted: Element | undefined;
  #slottedContent: Element | undefined;

  constructor(child: Element) {
    this.child = child;
  }

  get isListed(): boolean {
    return !this.child.hasAttribute('hidden');
  }

  get isDisabled(): boolean {
    return isOn(this.child, 'data-disabled');
  }

  get tab(): Tab {
    const { child, content, id } = this;
    const label = child.getAttribute('data-label') || content?.textContent.trim() || child.ariaLabel;
    return {
      key: id,
      label: label || keyOf(child) || nameOf(child),
      closable: isOn(child, 'data-closable'),
      disabled: this.isDisabled,
      content: content && this.#tabSlot,
      controls: id,
    };
  }

  show(isShown: boolean): void {
    const { child, holder } = this;
    if (child !== this.#madeFor || this.#made?.parentNode !== child.parentNode) this.#dropMade();
    this.#madeFor = child;
    if (isShown && isTemplate(child)) this.#made ??= makeFrom(child);
    const slotted = this.#made ?? child;
    if (slotted !== this.#slotted) assignTo(this.#slot, [(this.#slotted = slotted)]);
    holder.classList.toggle('behind', !isShown);
    writeAttribute(holder, 'hidden', isShown ? null : this.isListed && !this.isDisabled ? 'until-found' : '');
  }

  /** Call this when the strip has made the tab, which then holds the slot for its content. */
  linkTo(tab: Element | undefined): void {
    const content = tab && this.content;
    writeAttribute(this.#box, 'aria-labelledby', tab?.id ?? null);
    if (content !== this.#slottedContent) assignTo(this.#tabSlot, content ? [content] : []);
    this.#slottedContent = content;
  }

  remove(): void {
    this.#dropMade();
    this.holder.remove();
  }

  #dropMade(): void {
    this.#made?.remove();
    this.#made = undefined;
  }
}

/** React and Vue write a false `data-*` attribute as the text "false". */
const isOn = (child: Element, name: string): boolean => (child.getAttribute(name) ?? 'false') !== 'false';

/** Puts a copy of the content after its template, where the page's styles and forms reach it. */
function makeFrom(template: HTMLTemplateElement): Element {
  const copies = templateNodes(template).map((node) => template.ownerDocument.importNode(node, true));
  const [only, other] = copies.filter(
    (node) => isElement(node) || (node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()),
  );
  const made = isElement(only) && !other ? only : div({}, ...copies);
  madeChildren.add(made);
  template.after(made);
  return made;
}
