// React knows HTML's attributes only on built-in elements. On a custom element, React 18 writes `hidden="false"` and
// `className`, and React 19 assigns `translate = 'no'`, which is true. So the components prepare each value themselves.

/** These take the words `true` and `false`. Any other attribute is true when it is present. */
const TAKES_WORDS = /^(aria-|data-|(contentEditable|draggable|spellCheck|writingSuggestions)$)/i;

/** The attributes that every element also has as a property. */
const HAS_PROPERTY =
  /^(accessKey|auto(Capitalize|Correct|Focus)|contentEditable|dir|draggable|enterKeyHint|hidden|id|inert|inputMode|lang|nonce|part|popover|role|slot|spellCheck|tabIndex|title|translate|writingSuggestions)$/i;

/** These are off for any falsy value, such as the 0 of `hidden={count}`. */
const IS_FLAG = /^(autoFocus|hidden|inert|itemScope)$/i;

const REACTS_OWN = /^(children|suppress[A-Z].*)$/;

function attributeValue(name: string, value: unknown): unknown {
  if (value == null || REACTS_OWN.test(name)) return value;
  if (IS_FLAG.test(name) && !value) return undefined;
  if (typeof value !== 'boolean') return value;
  if (TAKES_WORDS.test(name)) return String(value);
  return value ? '' : undefined;
}

function attributeName(name: string, isServer: boolean): string {
  if (name === 'className') return 'class';
  if (!HAS_PROPERTY.test(name)) return name;
  // React 19 finds no property under an upper-case name, and so writes the attribute, whose name ignores case.
  return isServer ? name.toLowerCase() : name.toUpperCase();
}

/** Returns props that give a custom element the attributes that a `<div>` would get, in React 18 and 19. */
export function htmlAttributes(props: Record<string, unknown>, isServer: boolean): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(props)
      .map(([name, value]) => [attributeName(name, isServer), attributeValue(name, value)])
      .filter(([, value]) => value != null),
  );
}
