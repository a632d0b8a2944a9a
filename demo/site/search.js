// Searches the manual, the API and the examples, from an index that the build writes.
import { create } from './dom.js';
import { addressOf } from './pages.js';

/** @typedef {{ title: string, page: string, href: string, text: string }} Entry */

/** Of the score of a page for contributors, since most who search are users. */
const CONTRIBUTORS_SHARE = 0.6;

/** So that "theme" finds "Theming". @param {string} text */
const stemsIn = (text) =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/(?<=.{3})(ing|es|e|s)$/, ''));

/**
 * The entries that have any of the words: first those that have more of them, and have them in their titles.
 * @param {Entry[]} entries @param {string} query
 */
function find(entries, query) {
  const words = stemsIn(query);
  /** @param {Entry} entry */
  const score = ({ title, page, href, text }) => {
    const [name, rest] = [stemsIn(title), stemsIn(`${page} ${text}`)];
    const weights = words.map((word) => {
      const uses = rest.filter((each) => each.startsWith(word)).length;
      const inTitle = name.includes(word) ? 6 : name.some((each) => each.startsWith(word)) ? 4 : 0;
      return inTitle + (uses && 1 + Math.min(uses, 5) / 5);
    });
    const total = weights.reduce((sum, weight) => sum + (weight && 6 + weight), 0);
    const isWholePage = !href.includes('#');
    const share = /^manual\/(architecture|development)\./.test(href) ? CONTRIBUTORS_SHARE : 1;
    return total && share * (total + (name.join() === words.join() ? 8 : 0) + (isWholePage ? 1 : 0));
  };
  return (words.length > 0 ? entries : [])
    .map((entry) => ({ entry, score: score(entry) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ entry }) => entry);
}

/** The text from a few words before the first that was asked for. @param {string} text @param {string} query */
function excerptOf(text, query) {
  const [stems, words] = [stemsIn(query), text.split(/\s+/)];
  const at = words.findIndex((word) => stemsIn(word).some((own) => stems.some((stem) => own.startsWith(stem))));
  const start = Math.max(0, at - 3);
  return (start > 0 ? '… ' : '') + words.slice(start, start + 20).join(' ');
}

export function makeSearch() {
  const button = create('button', { id: 'site-search', 'data-align': 'end', 'data-overflow': 'never' }, 'Search');
  const field = create('input', {
    type: 'search',
    'aria-label': 'Search',
    placeholder: 'An element, a setting, a topic',
    autocomplete: 'off',
  });
  const status = create('p', { class: 'muted', role: 'status' });
  const row = create('template');
  row.content.append(
    create('strong', {}, '{{title}}'),
    ' ',
    create('span', { class: 'muted' }, '{{page}}'),
    create('div', { class: 'muted excerpt' }, '{{excerpt}}'),
  );
  const list = create(
    'rich-items',
    { label: 'Results', selection: 'single', 'display-path': 'title', hidden: '' },
    row,
  );
  const dialog = create(
    'adorner-layer',
    { modal: '', dismissible: '', placement: 'top', offset: '12', label: 'Search' },
    create('div', { class: 'search' }, field, status, list),
  );

  /** @type {Promise<Entry[]> | undefined} */
  let index;
  /** @type {Entry[]} */
  let found = [];
  async function search() {
    try {
      index ??= fetch(addressOf('manual/search.json')).then((response) => response.json());
      found = find(await index, field.value);
      list.items = found.map((entry) => ({
        ...entry,
        // Read only for the rows in view.
        get excerpt() {
          return excerptOf(entry.text, field.value);
        },
      }));
      status.textContent = field.value.trim()
        ? `${found.length} found.${found.length ? ' Enter opens the first.' : ''}`
        : '';
    } catch {
      index = undefined;
      status.textContent = 'The index could not be loaded.';
    }
    list.hidden = found.length === 0;
  }
  /** @param {number} at */
  async function go(at) {
    if (!found[at]) return;
    await dialog.hide();
    location.href = addressOf(found[at].href);
  }

  button.addEventListener('click', () => dialog.show());
  field.addEventListener('input', search);
  field.addEventListener('keydown', ({ key, isComposing }) => {
    if (key === 'ArrowDown') list.focus();
    if (key === 'Enter' && !isComposing) void search().then(() => go(0));
  });
  list.addEventListener('keydown', ({ key }) => key === 'Enter' && go(list.currentIndex));
  list.addEventListener('click', ({ target }) => {
    const clicked = /** @type {Element} */ (target).closest('[data-index]');
    if (clicked) void go(Number(clicked.getAttribute('data-index')));
  });
  return { button, dialog };
}
