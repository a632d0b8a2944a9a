import { byId, create } from '../site/dom.js';
import '../site/site-bar.js';

/** @typedef {import('../../components/index.js').ShapeTool} Tool */
/** @typedef {'undo' | 'redo' | 'group' | 'ungroup' | 'duplicate' | 'toFront' | 'toBack' | 'zoomToFit'} Command */

const plan = byId('shape-canvas', 'plan');
const [label, link] = [byId('input', 'label'), byId('input', 'link')];
/** @param {string} name */
const buttons = (name) => /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll(`[data-${name}]`)]);
const selection = () => plan.shapes.filter(({ id }) => plan.selected.includes(id));

const amber = { fill: '#f2a33c55', stroke: '#b86e00' };
plan.layers = [{ id: 'Rooms' }, { id: 'Furniture' }];
/** @type {import('../../components/index.js').Shape[]} */
// prettier-ignore
const hotspots = [
  { id: 'living', type: 'polygon', layer: 'Rooms', label: 'Living room', data: { href: '#living' }, x: 70, y: 70, width: 500, height: 480,
    points: [[0, 0], [500, 0], [500, 280], [320, 280], [320, 480], [0, 480]] },
  { id: 'bedroom', type: 'rect', layer: 'Rooms', label: 'Bedroom', data: { href: '#bedroom' }, x: 590, y: 70, width: 340, height: 280 },
  { id: 'table', type: 'ellipse', layer: 'Furniture', label: 'Table', text: 'Table', x: 300, y: 125, width: 200, height: 130, style: amber },
  { id: 'sofa', type: 'rect', layer: 'Furniture', label: 'Sofa', text: 'Sofa', x: 85, y: 465, width: 230, height: 80, style: amber },
];
plan.shapes = hotspots;

function showState() {
  const shapes = selection();
  const only = shapes.length === 1 ? shapes[0] : undefined;
  /** @type {Record<string, boolean>} */
  const isPossible = {
    undo: plan.canUndo,
    redo: plan.canRedo,
    group: shapes.length > 1,
    ungroup: shapes.some(({ type }) => type === 'group'),
    zoomToFit: true,
  };
  for (const button of [...buttons('command'), byId('button', 'delete')])
    button.disabled = !(isPossible[button.dataset.command ?? ''] ?? shapes.length > 0);
  for (const button of buttons('tool')) button.ariaPressed = String(button.dataset.tool === plan.tool);
  label.disabled = link.disabled = !only;
  label.value = only?.label ?? '';
  link.value = /** @type {{ href?: string } | undefined} */ (only?.data)?.href ?? '';
}
for (const type of ['shapes-change', 'selection-change', 'tool-change']) plan.addEventListener(type, showState);
showState();

/** @param {HTMLButtonElement} button @param {() => void} action */
function onClick(button, action) {
  button.addEventListener('click', () => {
    action();
    showState();
    plan.focus({ preventScroll: true });
  });
}
for (const button of buttons('tool')) onClick(button, () => (plan.tool = /** @type {Tool} */ (button.dataset.tool)));
for (const button of buttons('command')) onClick(button, () => plan[/** @type {Command} */ (button.dataset.command)]());
onClick(byId('button', 'delete'), () => plan.removeShapes(plan.selected));
onClick(byId('button', 'snap'), () => (byId('button', 'snap').ariaPressed = String((plan.snap = 10 - plan.snap) > 0)));
label.addEventListener('change', () => plan.patch(selection()[0].id, { label: label.value }));
link.addEventListener('change', () => plan.patch(selection()[0].id, { data: { href: link.value } }));

/** @param {string | number} id @param {'visible' | 'locked'} name @param {string} title */
function layerSwitch(id, name, title) {
  const box = create('input', { type: 'checkbox', 'aria-label': `${title} ${id}` });
  box.checked = name === 'visible';
  box.onchange = () =>
    (plan.layers = plan.layers.map((layer) => (layer.id === id ? { ...layer, [name]: box.checked } : layer)));
  return create('label', {}, box, title);
}
byId('div', 'layers').append(
  ...plan.layers
    .toReversed()
    .map(({ id }) =>
      create(
        'div',
        {},
        create('b', {}, `${id}`),
        layerSwitch(id, 'visible', 'Show'),
        layerSwitch(id, 'locked', 'Lock'),
      ),
    ),
);

/** @type {Record<string, () => string>} */
const EXPORTS = {
  svg: () => plan.toSVG(),
  html: () =>
    `<!doctype html><meta charset="utf-8"><img src="${new URL('plan.svg', import.meta.url)}" alt="Floor plan" usemap="#plan">\n${plan.toImageMap('plan')}`,
  json: () => JSON.stringify(plan.save(), null, 2),
};
for (const button of buttons('export')) {
  const ending = button.dataset.export ?? '';
  button.addEventListener('click', () => {
    const href = URL.createObjectURL(new Blob([EXPORTS[ending]()]));
    create('a', { href, download: `plan.${ending}` }).click();
    URL.revokeObjectURL(href);
  });
}
