// An element's API, from the manifest.
import { marked } from 'marked';
import { escapeHtml, scrolling } from './html.mjs';

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {string} description
 * @property {string} [kind]
 * @property {string} [attribute]
 * @property {string} [default]
 * @property {boolean} [readonly]
 * @property {boolean} [optional]
 * @property {{ text: string }} [type]
 * @property {Member[]} [parameters]
 * @property {{ type: { text: string } }} [return]
 *
 * @typedef {'members' | 'events' | 'slots' | 'cssParts' | 'cssStates' | 'cssProperties'} Kind
 * @typedef {{ name: string, tagName?: string } & Partial<Record<Kind, Member[]>>} Declaration
 * @typedef {Record<string, (member: Member) => string | undefined>} Columns
 */

/** @param {Member} method */
const signature = ({ name, parameters = [] }) =>
  `${name}(${parameters.map((each) => `${each.name}${each.optional || each.default ? '?' : ''}: ${each.type?.text}`).join(', ')})`;

/** @param {Declaration} declaration @returns {[string, Member[] | undefined, Columns][]} */
const tablesOf = ({ members = [], events, slots, cssParts, cssStates, cssProperties }) => [
  [
    'Properties',
    members.filter(({ kind }) => kind === 'field'),
    {
      Property: ({ name }) => name,
      Attribute: ({ attribute }) => attribute,
      Type: ({ type, readonly }) => `${readonly ? 'readonly ' : ''}${type?.text ?? ''}`,
      Default: (member) => member.default,
    },
  ],
  [
    'Methods',
    members.filter(({ kind }) => kind === 'method'),
    { Method: signature, Returns: (member) => member.return?.type.text },
  ],
  ['Events', events, { Event: ({ name }) => name, Detail: ({ type }) => /<(.*)>/s.exec(type?.text ?? '')?.[1] }],
  ['Slots', slots, { Slot: ({ name }) => name || '(default)' }],
  ['Parts', cssParts, { Part: ({ name }) => name }],
  ['States', cssStates, { State: ({ name }) => name }],
  ['CSS properties', cssProperties, { Property: ({ name }) => name, Default: (member) => member.default }],
];

/** @param {Declaration} declaration */
export function renderApi(declaration) {
  /** @type {import('./markdown.mjs').Section[]} */
  const sections = [];
  const tables = tablesOf(declaration).map(([heading, members, columns]) => {
    if (!members?.length) return '';
    const rows = members.map((member) => {
      const id = `api-${heading}-${member.name}`.replaceAll(' ', '-').toLowerCase();
      const title = member.attribute ?? member.name;
      if (title) sections.push({ title, id, text: `${member.name} ${member.description}` });
      const cells = Object.values(columns).map((read) => {
        const text = read(member);
        return `<td>${text ? `<code>${escapeHtml(text)}</code>` : ''}</td>`;
      });
      return `<tr id="${id}">${cells.join('')}<td>${marked.parseInline(member.description)}</td></tr>`;
    });
    const head = [...Object.keys(columns), 'Meaning'].map((name) => `<th>${name}</th>`).join('');
    return `<h3>${heading}</h3>${scrolling(`<table><thead><tr>${head}</tr></thead><tbody>${rows.join('\n')}</tbody></table>`)}`;
  });
  return { html: `<h2 id="api">API reference</h2>${tables.join('\n')}`, sections };
}
