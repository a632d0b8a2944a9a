// A page that changes an element whenever it is laid out makes a chain of microtasks, which would freeze the tab.
import { warn } from '../util/report.js';

const TURNS_A_TASK = 50;
/** Far more than a script that awaits one change after another will usually make. */
const ENDLESS = 2000;
/** In microtasks: time for a framework to render what a listener has set. */
const LONGEST_LINK = 20;

let turns = 0;
let lastTurn = 0;

/** When the next layouts may run: in a microtask, but now and then in a task if each sets off another. */
export function nextTurn(element: Element): Promise<void> {
  const turn = ++lastTurn;
  const ready = ++turns % TURNS_A_TASK ? Promise.resolve() : new Promise<void>((resolve) => setTimeout(resolve));
  if (turns === ENDLESS) warn(element, 'is laid out without end: does the page change it in answer to its layout?');
  void ready.then(async () => {
    for (let count = 0; count < LONGEST_LINK; count++) await ready;
    if (turn === lastTurn) turns = 0;
  });
  return ready;
}
