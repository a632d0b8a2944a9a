import { linesOf } from '../../components/index.js';
import { expect, frame, insert, settle } from '../support/index.js';
import { elements, expectSameLayout, layoutOf, specimen } from './specimen.js';

const OPENINGS = {
  'scale(0)': { transform: ['scale(0)', 'none'] },
  'rotate(5deg)': { rotate: ['5deg', '0deg'] },
  'a slide and a fade': { translate: ['0 -150vh', '0 0'], opacity: [0, 1] },
};

/** Settings that make an element measure more, given to those that have the property. */
const MEASURING = { hang: 'first-word', values: 'A|A much longer text' };

/** Mounts a specimen, under an animation if there are keyframes, and describes it once all is at rest. */
async function outcome(definition, keyframes) {
  const box = insert('');
  const made = specimen(definition);
  const { element } = made;
  for (const [name, value] of Object.entries(MEASURING)) if (name in element) element[name] = value;
  // Bare text is measured in other ways than elements.
  if (element.children.length > 0)
    element.append('hang' in element ? ' Text that is long enough to wrap, and to wrap once more.' : 'Text');
  const lineCounts = [];
  element.addEventListener('lines-change', ({ detail }) => lineCounts.push(detail.count));
  // The animation stands at its start while the element first measures, however slow the machine is.
  const animation = keyframes && box.animate(keyframes, { duration: 1e6, easing: 'step-end' });
  box.append(made.stage);
  await frame();
  await frame();
  animation?.finish();
  await settle();
  await element.drawn;
  const result = {
    layout: layoutOf(made),
    reports: {
      size: [element.offsetWidth, element.offsetHeight],
      // `lines()` would measure again, and so hide a wrong indent.
      lineStarts: 'lines' in element && linesOf(element).map(({ rect }) => Math.round(rect.left)),
      lineCount: lineCounts.at(-1),
      firstRow: element.range?.first,
      ...Object.fromEntries(['visible', 'ratio', 'scale', 'columnCount'].map((name) => [name, element[name]])),
    },
  };
  box.remove();
  return result;
}

for (const definition of elements) {
  it(`<${definition.tag}> ends the same when it mounts under an opening animation`, async () => {
    const expected = await outcome(definition);
    for (const [name, keyframes] of Object.entries(OPENINGS)) {
      const actual = await outcome(definition, keyframes);
      expect(actual.reports, name).to.deep.equal(expected.reports);
      expectSameLayout(actual.layout, expected.layout);
    }
  });
}
