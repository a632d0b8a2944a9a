// A page that changes an element whenever it is laid out makes a chain of microtasks, which would freeze the tab.
import { warn } from '../util/report.js';

const TURNS_PER_TASK = 50;
/** A chain this long gets a warning. A script that awaits one change after another seldom comes near it. */
const ENDLESS_CHAIN = 2000;
/** A chain ends after this many microtasks with no new turn. That gives a framework time to render in between. */
const LONGEST_GAP = 20;

let chainLength = 0;
let lastTurn = 0;

/** Resolves when the next layouts may run: in a microtask, but now and then in a task if each one causes another. */
export function nextTurn(element: Element): Promise<void> {
  const turn = ++lastTurn;
  const ready = ++chainLength % TURNS_PER_TASK ? Promise.resolve() : new Promise<void>((go) => setTimeout(go));
  if (chainLength === ENDLESS_CHAIN)
    warn(element, 'is laid out without end: does the page change it in answer to its layout?');
  void ready.then(async () => {
    for (let count = 0; count < LONGEST_GAP; count++) await ready;
    if (turn === lastTurn) chainLength = 0;
  });
  return ready;
}
