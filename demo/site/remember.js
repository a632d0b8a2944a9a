/**
 * Keeps a panel's arrangement in this browser. `reset` goes back to the page's own.
 * @template State
 * @param {HTMLElement & { save(): State, restore(state: State | string): void }} panel
 * @param {string[]} events Those that report an edit.
 * @param {HTMLElement} status Says why a stored arrangement was not used.
 */
export function remember(panel, events, status) {
  const name = `mullion-demo-${panel.id}`;
  const original = panel.save();
  const stored = localStorage.getItem(name);
  try {
    if (stored) panel.restore(stored);
  } catch (error) {
    status.textContent = `The stored arrangement was not used. ${/** @type {Error} */ (error).message}`;
  }
  const store = () => localStorage.setItem(name, JSON.stringify(panel.save()));
  for (const type of events) panel.addEventListener(type, store);
  return {
    store,
    reset() {
      panel.restore(original);
      localStorage.removeItem(name);
      status.textContent = '';
    },
  };
}
