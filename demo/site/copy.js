/**
 * Copies a text area's content, and says how that went.
 * @param {HTMLTextAreaElement} area @param {HTMLElement} status
 */
export async function copy(area, status) {
  try {
    await navigator.clipboard.writeText(area.value);
    status.textContent = 'Copied.';
  } catch {
    // The clipboard needs a secure page and the browser's consent.
    area.focus();
    area.select();
    status.textContent = 'Selected. Press Ctrl+C or ⌘C to copy.';
  }
}
