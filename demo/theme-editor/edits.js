// Keeps the values that the visitor has changed, by their fields' names, for as long as the tab is open.

const STORE = 'mullion-demo-tokens';
/** The earlier format has a key for every field, changed or not. */
const FIELD_STORE = 'mullion-demo-token-';

/** @param {[name: string, value: string][]} defaults Those of the usual contrast and density. @returns {Map<string, string>} */
export function readEdits(defaults) {
  const stored = sessionStorage.getItem(STORE);
  if (stored) return new Map(JSON.parse(stored));
  const edits = new Map();
  for (const [name, usual] of defaults) {
    const value = sessionStorage.getItem(FIELD_STORE + name) ?? usual;
    if (value !== usual) edits.set(name, value);
  }
  return edits;
}

/** @param {Map<string, string>} edits */
export const storeEdits = (edits) => sessionStorage.setItem(STORE, JSON.stringify([...edits]));
