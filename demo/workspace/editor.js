// The open notes: a tab and a text area for each.
import { makeTabs } from '../site/tabs.js';
import { byId, create } from '../site/dom.js';

const [tabs, sheet] = [byId('squeeze-stack', 'tabs'), byId('div', 'sheet')];
/** A closed note keeps its text area, and so its text and its undo. @type {Map<string, HTMLTextAreaElement>} */
const areas = new Map();
/** @type {string[]} */
let openNames = [];
let currentName = '';

export const currentArea = () => /** @type {HTMLTextAreaElement} */ (areas.get(currentName));

/** @param {string} name */
function show(name) {
  currentName = name;
  for (const [each, area] of areas) area.hidden = each !== name;
  sheet.dispatchEvent(new Event('input'));
}

/** @param {string} name */
export function openNote(name, text = '') {
  if (!areas.has(name)) areas.set(name, sheet.appendChild(create('textarea', { 'aria-label': name }, text)));
  if (!openNames.includes(name)) openNames.push(name);
  makeTabs(tabs, sheet, openNames, show, name);
  show(name);
}

/** The last one stays open. */
export function closeNote() {
  if (openNames.length === 1) return false;
  const at = openNames.indexOf(currentName);
  openNames = openNames.filter((name) => name !== currentName);
  openNote(openNames[at] ?? openNames[at - 1]);
  return true;
}

/** Selects the next match, going round at the end. @param {string} needle */
export function selectNext(needle) {
  const area = currentArea();
  const [text, wanted] = [area.value.toLowerCase(), needle.toLowerCase()];
  const at = [area.selectionEnd, 0].map((from) => text.indexOf(wanted, from)).find((index) => index >= 0);
  if (at === undefined) return false;
  area.focus();
  area.setSelectionRange(at, at + needle.length);
  return true;
}
