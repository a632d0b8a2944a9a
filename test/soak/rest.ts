// Waits for the page to do nothing, and fails if it never does.
import { spy } from '../support/activity.js';
import { frame, onCleanup } from '../support/index.js';
import { deepIn } from './page.js';

const PATIENCE = 10_000;
/** The delay of the check for ids that name no element. The soak removes targets on purpose, so it skips that check. */
const ID_CHECK = 420;
/** The period of the one timer that a resting page may have: the check of animations for `occlusion`. */
const ANIMATION_CHECK = 250;

/** Asks the browser, and not the observer, whether any of the observer's target is in view. */
function isTargetInView(observer) {
  const find = (reference) =>
    typeof reference === 'string' ? observer.getRootNode().getElementById(reference) : reference;
  const target = observer.target ?? find(observer.for?.match(/\S+/)?.[0]) ?? observer;
  return new Promise((resolve) => {
    const probe = new IntersectionObserver(
      ([{ intersectionRatio }]) => (probe.disconnect(), resolve(intersectionRatio > 0)),
      { root: find(observer.root), rootMargin: observer.margin },
    );
    probe.observe(target);
  });
}

async function mayCheckAnimations() {
  const watching = deepIn(document.body).filter(
    ({ occlusion, once, visible, reason }) =>
      occlusion && !(once && visible) && !/detached|hidden|transparent|empty/.test(reason),
  );
  return (await Promise.all(watching.map(isTargetInView))).includes(true);
}

/** Returns `rest(root, frames)`, which ends once that many frames in a row have had no work and none is planned. */
export async function watchWork() {
  // By then Mocha has set the test's own timer.
  await frame();
  const nextFrame = requestAnimationFrame.bind(window);
  const boxOf = Element.prototype.getBoundingClientRect;
  const work = new Set();
  const timers = new Set();
  const checks = new Set();
  const { setTimeout: startTimer } = window;
  const note = (name) => () => work.add(name);

  for (const name of ['requestAnimationFrame', 'getComputedStyle']) spy(window, name, note(name));
  spy(Element.prototype, 'getBoundingClientRect', note('getBoundingClientRect'));
  spy(Worker.prototype, 'postMessage', note('postMessage'));
  for (const name of ['clearTimeout', 'clearInterval'])
    spy(window, name, (_, id) => timers.delete(id) || checks.delete(id));
  const { setInterval: startInterval } = window;
  window.setInterval = (...args) => {
    const id = startInterval(...args);
    (args[1] === ANIMATION_CHECK ? checks : timers).add(id);
    return id;
  };
  window.setTimeout = (action, delay, ...args) => {
    if (delay === ID_CHECK) return 0;
    // The test runner leaves a timer behind each command.
    if (new Error().stack.includes('web-socket')) return startTimer(action, delay, ...args);
    const id = startTimer(() => (timers.delete(id), work.add('setTimeout'), action(...args)), delay);
    timers.add(id);
    return id;
  };
  onCleanup(() => Object.assign(window, { setTimeout: startTimer, setInterval: startInterval }));

  function geometry(elements) {
    return elements.map((element) => {
      const { x, y, width, height } = boxOf.call(element);
      return `${x} ${y} ${width} ${height}`;
    });
  }

  return async function rest(root, frames = 3) {
    const deadline = performance.now() + PATIENCE;
    let before = geometry(deepIn(root));
    for (let quiet = 0; quiet < frames;) {
      work.clear();
      await new Promise(nextFrame);
      const elements = deepIn(root);
      const now = geometry(elements);
      const moved = elements.find((_, at) => now[at] !== before[at]);
      before = now;
      if (moved) work.add(`<${moved.localName}> moves in #${(moved.getRootNode().host ?? moved).id}`);
      if (timers.size > 0) work.add('a timer is set');
      const trees = [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
      if (trees.some((tree) => tree.getAnimations().some(({ playState }) => playState === 'running')))
        work.add('an animation runs');
      if (checks.size > 1 || (checks.size === 1 && quiet === frames - 1 && !(await mayCheckAnimations())))
        work.add('animations are checked without need');
      quiet = work.size > 0 ? 0 : quiet + 1;
      if (quiet === 0 && performance.now() > deadline)
        throw new Error(`The page does not come to rest: ${[...work].join(', ')}`);
    }
  };
}
