import { executeServerCommand } from '@web/test-runner-commands';
import { expect, frame } from '../support/index.js';

/** Only Chromium's protocol can force a collection and read the heap. WebDriver, which drives the others, has neither. */
export const canCollect = navigator.userAgent.includes('Chrome');

/** Collects the garbage, and gives the `bytes`, `nodes` and `listeners` that remain. */
export const heapLevel = () => executeServerCommand('heap-level', {});

/** What the first page leaves, such as compiled code and Lit's templates, sets the level. Later ones find a little more. */
const SLACK = { bytes: 3_000_000, nodes: 400, listeners: 20 };
let level;

export async function expectHeapAtItsLevel() {
  if (!canCollect) return;
  const now = await heapLevel();
  level ??= now;
  for (const [name, slack] of Object.entries(SLACK)) expect(now[name], name).to.be.below(level[name] + slack);
}

/** Collects garbage, and returns the names of the nodes that are still in memory. */
export async function survivorsOf(references, nameOf) {
  const survivors = () => references.flatMap((reference) => (reference.deref() ? nameOf(reference.deref()) : []));
  // The engine lets go in stages: a finalizer or a frame can free what the next collection takes.
  const deadline = performance.now() + 5000;
  do {
    await frame();
    await heapLevel();
  } while (survivors().length > 0 && performance.now() < deadline);
  return survivors();
}

export async function expectCollected(references) {
  if (!canCollect) return;
  const survivors = await survivorsOf(references, ({ id }) => id);
  expect(survivors.join(), 'removed elements that are still in memory').to.equal('');
}
