import { create } from './dom.js';

/** Saves text as a file. @param {string} name @param {string} type @param {string} text */
export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  create('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
