import { rootOf } from '../dom/tree.js';
import { writeAttribute } from '../dom/write-attribute.js';
import { AttributeOverride } from './attribute-override.js';

const NAME = 'aria-describedby';

const idsIn = (value: string | null): string[] => value?.match(/\S+/g) ?? [];

/** The descriptions that have been added to one element, after those that the page gave it. */
class Descriptions {
  readonly #target: Element;
  readonly #text = new AttributeOverride('aria-description');
  #added: Element[] = [];
  #addedIds: string[] = [];
  /** The page's own attribute. It is kept as text, because it may name elements that do not exist yet. */
  #original: string | null = null;
  #written: string | null | undefined;

  constructor(target: Element) {
    this.#target = target;
  }

  toggle(description: Element, isOn: boolean): void {
    const target = this.#target;
    const current = target.getAttribute(NAME);
    if (current !== this.#written || this.#added.length === 0) this.#original = this.#withoutAddedIds(current);
    const original = this.#original;
    const others = target.ariaDescribedByElements?.filter((each) => !this.#added.includes(each)) ?? [];
    const added = (this.#added = this.#added.filter((each) => each !== description).concat(isOn ? description : []));
    const near = added.filter((each) => rootOf(each) === rootOf(target));
    this.#addedIds = near.map(({ id }) => id).filter((id) => !idsIn(original).includes(id));

    // The attribute and the element references replace each other. Only a reference can leave a shadow tree.
    const needsReferences = near.length < added.length || (original === '' && others.length > 0);
    if (needsReferences && 'ariaDescribedByElements' in Element.prototype)
      target.ariaDescribedByElements = [...others, ...added];
    else writeAttribute(target, NAME, [original, ...this.#addedIds].filter(Boolean).join(' ') || original);
    this.#written = target.getAttribute(NAME);

    // No reference can enter a shadow tree, and Firefox before 136 has none. Such a description is given as text.
    const missing = added.filter((each) => !(target.ariaDescribedByElements ?? near).includes(each));
    const text = [this.#text.original(target), ...missing.map((each) => each.textContent)].join(' ').trim();
    this.#text.apply(missing.length > 0 ? [[target, text]] : []);
  }

  #withoutAddedIds(value: string | null): string | null {
    const rest = idsIn(value).filter((id) => !this.#addedIds.includes(id));
    return rest.length < idsIn(value).length ? rest.join(' ') || null : value;
  }
}

const byTarget = new WeakMap<Element, Descriptions>();

/**
 * Adds a description to an element, and returns a function that removes it. A description with no id has one until
 * then. It is random, so that two copies of Mullion in one page do not make the same id.
 */
export function describeBy(target: Element, description: Element): () => void {
  const descriptions = byTarget.get(target) ?? new Descriptions(target);
  const temporaryId = `mullion-${Math.random().toString(36).slice(2)}`;
  byTarget.set(target, descriptions);
  description.id ||= temporaryId;
  descriptions.toggle(description, true);
  return () => {
    descriptions.toggle(description, false);
    if (description.id === temporaryId) description.removeAttribute('id');
  };
}
