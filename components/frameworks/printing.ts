/**
 * Whether a list is rendering its rows for print. A framework must render them at once then, because `print()` lets no
 * microtask run before the browser prints.
 */
export function isPrinting(list: Element): boolean {
  try {
    return list.matches(':state(printing)');
  } catch {
    // jsdom does not know this selector.
    return false;
  }
}
