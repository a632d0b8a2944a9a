import { writeAttribute } from '../dom/write-attribute.js';

const NAME = 'aria-describedby';

const idsOn = (target: Element): string[] => target.getAttribute(NAME)?.match(/\S+/g) ?? [];

/**
 * Adds a description to an element, by id if possible and otherwise by element reference. Returns a function that
 * removes it.
 */
export function describeBy(target: Element, description: Element): () => void {
  const { id } = description;
  const ids = idsOn(target);
  if (id && ids.includes(id)) return () => {};
  // Writing the attribute would remove the existing element references.
  const hasReferences = ids.length === 0 && !!target.ariaDescribedByElements?.length;
  if (id && !hasReferences && description.getRootNode() === target.getRootNode())
    target.setAttribute(NAME, [...ids, id].join(' '));
  else target.ariaDescribedByElements = [...(target.ariaDescribedByElements ?? []), description];

  return () => {
    const others =
      idsOn(target).length > 0 ? undefined : target.ariaDescribedByElements?.filter((each) => each !== description);
    const rest = others?.map((each) => each.id) ?? idsOn(target).filter((each) => each !== id);
    if (others?.some((each) => !each.id || each.getRootNode() !== target.getRootNode()))
      target.ariaDescribedByElements = others;
    else writeAttribute(target, NAME, rest.join(' ') || null);
  };
}
