import { create } from './dom.js';

/** @param {string} path */
async function fetchJson(path) {
  const response = await fetch(path).catch(() => {
    throw new Error('The server could not be reached.');
  });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.json().catch(() => {
    throw new Error('The file is incomplete or damaged.');
  });
}

/**
 * Loads a JSON file. After a failure, a message with a button to try again takes the place of `view`, and the promise
 * waits for a try that succeeds. A child of `view` with the class `loading` is removed at the end.
 * @param {string} path
 * @param {HTMLElement} view What will show the data.
 * @param {HTMLElement} [focusTarget] Takes the focus from the button when that goes.
 */
export async function loadData(path, view, focusTarget = view) {
  const message = create('p', { role: 'alert', dir: 'auto' });
  const retry = create('button', {}, 'Try again');
  const notice = create('div', { class: 'card load-failure' }, message, retry);
  for (;;) {
    try {
      const data = await fetchJson(path);
      // By the next frame the caller has given the view its data, so it has something to focus.
      if (document.activeElement === retry) requestAnimationFrame(() => focusTarget.focus());
      notice.remove();
      view.hidden = false;
      view.querySelector('.loading')?.remove();
      return data;
    } catch (error) {
      message.textContent = `The data could not be loaded. ${/** @type {Error} */ (error).message}`;
      if (!notice.isConnected) view.before(notice);
      view.hidden = true;
      await new Promise((resolve) => retry.addEventListener('click', resolve, { once: true }));
      message.textContent = 'Loading…';
    }
  }
}
