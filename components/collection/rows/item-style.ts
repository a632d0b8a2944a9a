import { supportsCss } from '../../dom/has-layout.js';
import { kebabCase } from '../../util/kebab-case.js';

/** CSS properties by name, in camelCase or kebab-case. A bare number for a length is pixels. */
export type ItemStyle = Record<string, string | number | false | null | undefined>;

/** Returns a function that removes the properties again. */
export function applyItemStyle({ style }: HTMLElement, properties: ItemStyle | null | undefined): () => void {
  const names = Object.entries(properties ?? {}).flatMap(([key, value]) => {
    if (value == null || value === false) return [];
    const name = key.startsWith('--') ? key : kebabCase(key);
    style.setProperty(name, typeof value === 'number' && !supportsCss(name, `${value}`) ? `${value}px` : `${value}`);
    return name;
  });
  return () => names.forEach((name) => style.removeProperty(name));
}
