import { copy } from '../site/copy.js';
import { byId, create } from '../site/dom.js';
import '../site/site-bar.js';
import { contrastFailures } from './contrast.js';
import { hexFieldFor } from './hex-field.js';

const COLORS = 'accent on-accent background surface raised text muted border outline selected mark danger'
  .split(' ')
  .concat(Array.from({ length: 8 }, (_, at) => `series-${at + 1}`));
const LENGTHS = 'space-s space-m space-l space-xl radius-s radius-m control-height font-size-m'.split(' ');

const STORE = 'mullion-demo-token-';

const previews = ['light', 'dark'].map((scheme) => byId('section', scheme));
const [form, css, download] = [byId('form', 'tokens'), byId('textarea', 'css'), byId('a', 'download')];

/** What a token comes to in a preview. @param {HTMLElement} preview @param {string} property @param {string} token */
function resolve(preview, property, token) {
  const probe = preview.appendChild(create('span'));
  probe.style.setProperty(property, `var(--mullion-${token})`);
  const numbers =
    getComputedStyle(probe)
      .getPropertyValue(property)
      .match(/[\d.]+/g) ?? [];
  probe.remove();
  return numbers.map(Number);
}

/** @type {Map<string, HTMLInputElement[]>} */
const inputs = new Map();
for (const token of COLORS.map((name) => `color-${name}`)) {
  const pair = previews.map((preview) => {
    const digits = resolve(preview, 'color', token).map((channel) => channel.toString(16).padStart(2, '0'));
    return create('input', { type: 'color', value: `#${digits.join('')}`, 'aria-label': `${token}, ${preview.id}` });
  });
  inputs.set(token, pair);
}
for (const token of LENGTHS) {
  const value = String(resolve(previews[0], 'margin-top', token)[0]);
  inputs.set(token, [create('input', { type: 'range', max: '48', value, 'aria-label': token })]);
}
const fields = [...inputs.values()].flat();
for (const field of fields) field.value = sessionStorage.getItem(STORE + field.ariaLabel) ?? field.value;
for (const [token, own] of inputs) {
  const cells = own.map((input) =>
    input.type === 'color'
      ? create('td', {}, create('div', { class: 'color' }, input, hexFieldFor(input)))
      : create('td', { colspan: '2' }, input),
  );
  const heading = create('th', { scope: 'row' }, token, ' ', create('span', { class: 'muted', id: `${token}-value` }));
  byId('tbody', 'token-rows').append(create('tr', {}, heading, ...cells));
}

for (const preview of previews) {
  preview.append(byId('template', 'preview').content.cloneNode(true));
  const items = [{ name: 'Fittings', children: [{ name: 'Hinge' }, { name: 'Spring' }] }];
  Object.assign(preview.querySelector('rich-tree') ?? {}, { items, selected: ['Hinge'] });
  /** @param {number} phase */
  const wave = (phase) => Array.from({ length: 60 }, (_, at) => phase + Math.sin(at / 6 + phase));
  Object.assign(preview.querySelector('plot-layer') ?? {}, {
    series: [1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({ id, y: wave(id) })),
  });
}

function show() {
  for (const { ariaLabel, value } of fields) sessionStorage.setItem(STORE + ariaLabel, value);
  for (const token of LENGTHS) byId('span', `${token}-value`).textContent = `${inputs.get(token)?.[0].value}px`;
  const changes = [...inputs]
    .filter(([, own]) => own.some(({ value, defaultValue }) => value !== defaultValue))
    .map(
      ([token, [first, dark]]) =>
        `--mullion-${token}: ${dark ? `light-dark(${first.value}, ${dark.value})` : `${first.value}px`};`,
    );
  for (const preview of previews) preview.style.cssText = changes.join('');
  css.value = `:root {\n${(changes.length > 0 ? changes : ['/* Nothing is changed yet. */']).map((line) => `  ${line}\n`).join('')}}\n`;
  download.href = `data:text/css,${encodeURIComponent(css.value)}`;
  byId('span', 'status').textContent = '';

  const failures = ['Light', 'Dark'].flatMap((scheme, side) =>
    contrastFailures((name) => inputs.get(`color-${name}`)?.[side].value ?? '').map((line) => `${scheme}: ${line}`),
  );
  const lines = failures.length > 0 ? failures : ['Text, outlines and series meet WCAG 2.2 AA.'];
  byId('div', 'contrast').replaceChildren(...lines.map((line) => create('p', {}, line)));
}

form.addEventListener('input', show);
// The event comes before the values go back.
form.addEventListener('reset', () => setTimeout(show));
byId('button', 'copy').addEventListener('click', () => copy(css, byId('span', 'status')));
show();
