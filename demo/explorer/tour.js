// A guided tour is one spotlight whose `for` changes.
import { byId } from '../site/dom.js';

const STEPS = [
  ['search', 'Type a code, a city or a county. What is lit stays usable.'],
  ['regions', 'The longest tabs are the first to shrink when the window does.'],
  ['list', 'Only the rows near the view are in the page.'],
  ['map-observer', 'The map is drawn only while it can be seen.'],
];
const tour = byId('adorner-layer', 'tour');
const next = byId('button', 'tour-next');
let step = 0;

/** @param {number} index */
function goTo(index) {
  step = index;
  tour.open = step < STEPS.length;
  if (!tour.open) return;
  [tour.for, byId('p', 'tour-text').textContent] = STEPS[step];
  next.textContent = step + 1 < STEPS.length ? `Next (${step + 1} of ${STEPS.length})` : 'Done';
}

byId('button', 'tour-start').addEventListener('click', () => goTo(0));
byId('button', 'tour-end').addEventListener('click', () => tour.hide());
next.addEventListener('click', () => goTo(step + 1));
