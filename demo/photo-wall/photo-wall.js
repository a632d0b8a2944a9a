import { byId } from '../site/dom.js';
import { Picture, SUBJECTS } from './pictures.js';

const wall = byId('rich-items', 'wall');
const viewer = byId('dialog', 'viewer');
const [layout, subject] = [byId('select', 'layout'), byId('select', 'subject')];
const size = byId('input', 'size');
const open = byId('button', 'open');
const pictures = Array.from({ length: 20_000 }, (_, index) => new Picture(index + 1));

/** Goes to a picture, and shows it large. @param {number} index */
function view(index) {
  const picture = /** @type {Picture | undefined} */ (wall.itemAt(index));
  if (!picture) return;
  byId('h2', 'title').textContent = picture.title;
  byId('img', 'large').src = picture.src;
  void wall.moveTo(index);
  if (!viewer.open) viewer.showModal();
}

function applyControls() {
  wall.layout = layout.value === 'masonry' ? 'masonry' : 'justified';
  wall.itemSize = size.value;
}

wall.items = pictures;
subject.append(...SUBJECTS.map((name) => new Option(name)));
// Firefox keeps the controls' values through a reload.
applyControls();
layout.addEventListener('change', applyControls);
size.addEventListener('input', applyControls);
subject.addEventListener('change', () => {
  wall.items = pictures.filter((picture) => !subject.value || picture.subject === subject.value);
});

byId('button', 'random').addEventListener('click', () => {
  const index = Math.floor(Math.random() * wall.count);
  wall.selected = [/** @type {Picture} */ (wall.itemAt(index)).id];
  void wall.scrollToIndex(index, { align: 'center', behavior: 'smooth' });
});

wall.addEventListener('item-activate', ({ detail }) => view(detail.index));
open.addEventListener('click', () => view(wall.currentIndex));
byId('button', 'previous').addEventListener('click', () => view(wall.currentIndex - 1));
byId('button', 'next').addEventListener('click', () => view(wall.currentIndex + 1));
viewer.addEventListener('close', () => wall.focus());
