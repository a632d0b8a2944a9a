// The notes: a window with a text area for each.
import { byId, create } from '../site/dom.js';

const desk = byId('dock-panel', 'desk');

export class NoteWindow {
  /** @param {string} name */
  constructor(name, text = '', closed = false) {
    this.name = name;
    this.key = `note:${name}`;
    /** @type {HTMLTextAreaElement} */
    this.area = create('textarea', { 'aria-label': name, spellcheck: 'false' }, text);
    // A text area shows no selection while Find has the focus, so a copy of the text behind it marks the match.
    this.backdrop = create('div', { 'aria-hidden': 'true' });
    const settings = { heading: name, 'data-key': this.key, 'data-group': 'notes', width: '380', height: '260' };
    this.window = create('dock-window', settings, create('div', { class: 'sheet' }, this.backdrop, this.area));
    Object.assign(this.window, { closable: true, closed, minClientHeight: 60 });
    this.area.addEventListener('input', () => this.mark(0, 0));
    this.mark(0, 0);
    desk.append(this.window);
  }

  get isShown() {
    return this.window.checkVisibility({ visibilityProperty: true });
  }

  edit() {
    desk.activate(this.key);
    this.area.focus();
  }

  /** @param {number} start @param {number} end @returns {HTMLElement} */
  mark(start, end) {
    const { value } = this.area;
    const mark = create('mark', {}, value.slice(start, end));
    this.backdrop.replaceChildren(value.slice(0, start), mark, `${value.slice(end)}\n`);
    return mark;
  }

  /** Selects the next match, going round at the end. @param {string} needle */
  selectNext(needle) {
    const { value, selectionEnd } = this.area;
    const pattern = new RegExp(needle.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'giu');
    const matches = needle ? [...value.matchAll(pattern)] : [];
    const match = matches.find(({ index }) => index >= selectionEnd) ?? matches[0];
    if (!match) return (this.mark(0, 0), undefined);
    const end = match.index + match[0].length;
    this.area.setSelectionRange(match.index, end);
    this.mark(match.index, end).scrollIntoView({ block: 'nearest' });
    return { position: matches.indexOf(match) + 1, count: matches.length };
  }
}
