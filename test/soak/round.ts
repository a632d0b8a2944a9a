// One round: a new page, many steps with checks between them, and then its removal.
import { expectQuiet } from '../support/guard.js';
import { expect, frame, insert, press } from '../support/index.js';
import { trackSubscriptions } from '../support/subscriptions.mjs';
import { inputSteps } from './input-steps.js';
import { differences, layoutOf, outline, scrollbarsIn } from './layout.js';
import { everyIn, makePage } from './page.js';
import { randomFrom } from './random.js';
import { scriptSteps } from './script-steps.js';
import { copyPositions, mountTwin, rewind } from './twin.js';
import { expectTakesClick, workSteps } from './work-steps.js';

const CHECK_EVERY = 25;
const IDLE_FRAMES = 8;
const CORNER = '<div class="corner" style="position: fixed; left: 0; top: 0; width: 4px; height: 4px"></div>';

const userSteps = [...inputSteps, ...workSteps];
const weighted = [...scriptSteps, ...userSteps].flatMap(([step, weight]) => Array(weight).fill(step));
const needsRest = (step) => step.name === 'scroll' || userSteps.some(([one]) => one === step);

/** Ends what only lasts while the user is at it: a hover, the focus, an open menu, a lifted tile. */
async function letGo(root, rest) {
  await rest(root);
  await press('Escape');
  await rest(root);
  await expectTakesClick(root, document.querySelector('.corner'));
  document.activeElement.blur();
  for (const element of everyIn(root)) if (element.localName === 'nav-menu') element.open = false;
  // A field that the user has visited shows its message until its form is reset.
  const form = root.parentNode.appendChild(Object.assign(document.createElement('form'), { id: 'visited' }));
  for (const input of everyIn(root).filter(({ localName }) => localName === 'input')) {
    input.defaultValue = input.value;
    input.setAttribute('form', form.id);
  }
  form.reset();
  form.remove();
  // A polygon that was begun waits for more points.
  for (const canvas of everyIn(root).filter(({ tool }) => tool)) {
    const { tool } = canvas;
    canvas.tool = 'pan';
    await canvas.updateComplete;
    canvas.tool = tool;
  }
  // What the user opens and closes under a filter lasts as long as that filter.
  for (const tree of everyIn(root).filter(({ filter }) => filter)) {
    const { filter } = tree;
    tree.filter = null;
    await tree.updateComplete;
    tree.filter = filter;
  }
  await rest(root);
}

/**
 * A scrollbar can make itself needed, so in any engine one page may have two right layouts. Two that differ in their
 * scrollbars pass only if neither changes when every element lays itself out again.
 */
async function areBothSettled(root, twin, rest) {
  if (scrollbarsIn(root) === scrollbarsIn(twin)) return false;
  for (const page of [root, twin]) {
    const before = layoutOf(page);
    for (const element of everyIn(page)) element.requestUpdate?.();
    await rest(page);
    if (differences(before, layoutOf(page)).length > 0) return false;
  }
  return true;
}

async function expectAsFresh(root, rest) {
  await letGo(root, rest);
  await rewind(root, rest);
  await rest(root, IDLE_FRAMES);
  const used = layoutOf(root);
  const { twin, host } = mountTwin(root);
  try {
    await rest(twin);
    twin.getRootNode().activeElement?.blur();
    await rewind(twin, rest);
    copyPositions(root, twin);
    await rest(twin);
    const found = differences(used, layoutOf(twin));
    if (found.length > 0 && !(await areBothSettled(root, twin, rest)))
      throw new Error(`The layout is not that of a fresh page:\n${found.slice(0, 8).join('\n')}\n${outline(root)}`);
  } finally {
    host.remove();
  }
  await rest(root);
}

/** Returns weak references to every element that was in the page. */
export async function runRound(seed, steps, rest) {
  const box = insert(CORNER);
  const untrack = [];
  const outsiders = [window, visualViewport, document, document.fonts, document.documentElement, document.body, box];
  const subscriptions = trackSubscriptions(outsiders, (undo) => untrack.push(undo));
  const root = box.appendChild(makePage(randomFrom(seed)));
  const [log, removed] = [[], []];
  try {
    await rest(root);
    for (let index = 1; index <= steps; index++) {
      const random = randomFrom(seed, index);
      const step = random.pick(weighted);
      // What these hit depends on the layout, which must not depend on the machine's speed.
      if (needsRest(step)) await rest(root);
      const done = await step({ root, random, index, removed, rest });
      if (done) log.push(`${index}: ${done}`);
      if (needsRest(step)) await rest(root);
      else if (random.oneIn(4)) await frame();
      expectQuiet();
      if (index % CHECK_EVERY === 0 || index === steps) await expectAsFresh(root, rest);
    }
    root.remove();
    await rest(box, IDLE_FRAMES);
    expect(subscriptions().join(), 'listeners and observers left behind').to.equal('');
    expectQuiet();
    return [root, ...removed].flatMap(everyIn).map((element) => new WeakRef(element));
  } catch (error) {
    error.message += `\nReplay: SOAK_SEED=${seed} SOAK_SEEDS=1 SOAK_STEPS=${steps} npm run soak\n${log.slice(-CHECK_EVERY).join('\n')}`;
    throw error;
  } finally {
    root.remove();
    for (const undo of untrack) undo();
  }
}
