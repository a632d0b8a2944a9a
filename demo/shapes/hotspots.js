import { byId, create } from '../site/dom.js';
import '../site/site-bar.js';
import { manageFiles } from './files.js';

/** @typedef {import('../../components/index.js').Shape} Shape */
/** @typedef {import('../../components/index.js').ShapeTool} Tool */
/** @typedef {'undo' | 'redo' | 'group' | 'ungroup' | 'duplicate' | 'toFront' | 'toBack' | 'removeSelected' | 'zoomToFit'} Command */

const plan = byId('shape-canvas', 'plan');
const [label, link] = [byId('input', 'label'), byId('input', 'link')];
/** @param {string} name */
const buttons = (name) => /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll(`[data-${name}]`)]);
/** @param {Shape} shape */
const layerOf = (shape) => plan.layers.find(({ id }) => id === shape.layer);
/** @param {Shape} shape */
const isLocked = (shape) => !!(shape.locked || layerOf(shape)?.locked);
/** @param {Shape | undefined} shape */
const linkOf = (shape) => /** @type {{ href?: string } | undefined} */ (shape?.data)?.href ?? '';

/** A shape stays in `selected` while its layer is hidden, but nothing may act on it. */
function selection() {
  const ids = new Set(plan.selected);
  return plan.shapes.filter((shape) => ids.has(shape.id) && (layerOf(shape)?.visible ?? true));
}

const amber = { fill: '#f2a33c55', stroke: '#b86e00' };
plan.layers = [{ id: 'Rooms' }, { id: 'Furniture' }];
/** @type {Shape[]} */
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
  const selected = selection();
  const only = selected.length === 1 ? selected[0] : undefined;
  const shapes = selected.filter((shape) => !isLocked(shape));
  /** @type {Record<string, boolean>} */
  const isPossible = {
    undo: plan.canUndo,
    redo: plan.canRedo,
    group: shapes.length > 1,
    ungroup: shapes.some(({ type }) => type === 'group'),
    zoomToFit: true,
  };
  for (const button of buttons('command'))
    button.disabled = !(isPossible[button.dataset.command ?? ''] ?? shapes.length > 0);
  for (const button of buttons('tool')) button.ariaPressed = String(button.dataset.tool === plan.tool);
  label.disabled = link.disabled = !only || isLocked(only);
  byId('span', 'locked').hidden = !only || !isLocked(only);
  label.value = only?.label ?? '';
  link.value = linkOf(only);
}
for (const type of ['shapes-change', 'history-change', 'selection-change', 'tool-change'])
  plan.addEventListener(type, showState);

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
onClick(byId('button', 'snap'), () => (byId('button', 'snap').ariaPressed = String((plan.snap = 10 - plan.snap) > 0)));

function applyFields() {
  const [shape] = selection();
  if (!shape || label.disabled) return;
  if (label.value !== (shape.label ?? '')) plan.patch(shape.id, { label: label.value });
  if (link.value !== linkOf(shape)) plan.patch(shape.id, { data: { ...Object(shape.data), href: link.value } });
}
for (const field of [label, link]) field.addEventListener('change', applyFields);
// A field that has the focus fires no `change` when the page is reloaded.
addEventListener('pagehide', applyFields);

/** @param {string | number} id @param {'visible' | 'locked'} name @param {string} title @param {boolean} checked */
function layerSwitch(id, name, title, checked) {
  const box = Object.assign(create('input', { type: 'checkbox', 'aria-label': `${title} ${id}` }), { checked });
  box.onchange = () => {
    plan.layers = plan.layers.map((layer) => (layer.id === id ? { ...layer, [name]: box.checked } : layer));
    store();
    showState();
  };
  return create('label', {}, box, title);
}

function showDrawing() {
  const rows = plan.layers.map(({ id, visible, locked }) =>
    create(
      'div',
      {},
      create('b', {}, `${id}`),
      layerSwitch(id, 'visible', 'Show', visible ?? true),
      layerSwitch(id, 'locked', 'Lock', !!locked),
    ),
  );
  byId('div', 'layers').replaceChildren(...rows.reverse());
  showState();
}

const store = manageFiles(plan, showDrawing);
showDrawing();
