// The jobs that every table does in turn, and the check of what it shows after each.
import { makeFields, makeRows, random, randomTotal } from './data.mjs';

export const [ROW_HEIGHT, COLUMN_WIDTH] = [40, 150];
const STEP = 120;
/** A job includes this many frames after its end, because some tables render in several. */
const LAST_FRAMES = 6;

export const addStyle = (textContent) =>
  document.head.append(Object.assign(document.createElement('style'), { textContent }));

async function rest() {
  for (let count = 0; count < LAST_FRAMES; count++) await window.frame();
}

/** The cells in view below the header, as rows. */
function cellsInView(selector) {
  const cells = [...document.querySelectorAll(selector)]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 0 && box.top > ROW_HEIGHT - 5 && box.top < 580 && box.right > 5 && box.left < 1180)
    .sort((a, b) => a.box.left - b.box.left);
  return [...Map.groupBy(cells, ({ box }) => Math.round(box.top + box.height / 2))]
    .sort(([a], [b]) => a - b)
    .map(([, row]) => row.map(({ element }) => element));
}

function scrollerOf(element) {
  const scrolls = element.scrollHeight > 10_000 && /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls ? element : scrollerOf(element.assignedSlot ?? element.parentElement ?? element.parentNode.host);
}

/**
 * `table` has `cells`, the selector of its cells, and `mount(box, rows, fields, options)`, `sort(field)` and
 * `change(changes)`. Each may return a promise.
 */
export function offerJobs(table) {
  let rows, fields, options, frames, scroller, action;
  /** What the table should show. `first` is the place of the first row in view, and `left` that of the first column. */
  let expected;
  document.documentElement.lang = 'en';
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 1200px; height: 600px; font: 14px / 23px sans-serif';

  function expectSorted(field, changes = []) {
    const changed = new Map(changes.map(({ row, total }) => [row.id, { ...row, total }]));
    const all = rows.map((row) => changed.get(row.id) ?? row);
    const order = all.toSorted(({ [field]: a }, { [field]: b }) => (a < b ? -1 : Number(a > b)));
    expected = { all, order, field, first: 0, left: 0 };
  }

  function sortBy(field) {
    expectSorted(field);
    return () => table.sort(field);
  }

  /** Each prepares a job, and returns it. */
  const jobs = {
    mount: () => () => table.mount(box, rows, fields, options),
    scroll() {
      scroller = scrollerOf(cellsInView(table.cells)[0][0]);
      expected.first = (frames * STEP) / ROW_HEIGHT;
      return async () => {
        for (let count = 1; count <= frames; count++) {
          scroller.scrollTop = count * STEP;
          await window.frame();
        }
      };
    },
    'scroll sideways'() {
      // The view turns back at either end.
      const steps = Math.floor((scroller.scrollWidth - scroller.clientWidth) / STEP);
      const leftAt = (count) => STEP * (steps - Math.abs((count % (2 * steps)) - steps));
      expected.left = Math.floor(leftAt(frames) / COLUMN_WIDTH);
      return async () => {
        for (let count = 1; count <= frames; count++) {
          scroller.scrollLeft = leftAt(count);
          await window.frame();
        }
      };
    },
    'sort by text': () => sortBy('name'),
    'sort by repeated text': () => sortBy('field3'),
    'sort by number': () => sortBy('total'),
    '1,000 changes'() {
      // One row in view leaves, and another arrives there.
      const changed = new Set([expected.order[1]]);
      while (changed.size < 1000) changed.add(rows[random(rows.length)]);
      const changes = [...changed].map((row, at) => ({ row, total: at === 1 ? -1 : randomTotal() }));
      expectSorted('total', changes);
      return () => table.change(changes);
    },
  };

  window.setUp = (setup) => {
    ({ options, frames } = setup);
    fields = makeFields(setup.columns);
    rows = makeRows(setup.rows, fields);
    expected = { all: rows, order: rows, field: 'id', first: 0, left: 0 };
  };

  window.prepare = async (name) => {
    scroller?.scrollTo(0, 0);
    expected.first = expected.left = 0;
    action = jobs[name]();
    await rest();
  };

  window.act = async () => {
    await action();
    await rest();
  };

  window.findFault = () => {
    const shown = cellsInView(table.cells).map((row) => row.map(({ textContent }) => textContent.trim()));
    const { all, order, field, left } = expected;
    // RevoGrid ends a scroll one step short, and Tabulator about a quarter too far.
    const reached = Number(shown[0]?.[0]);
    const isNear = left === 0 && reached >= expected.first - STEP / ROW_HEIGHT && reached <= 1.3 * expected.first;
    const first = table.driftsInScroll && field === 'id' && isNear ? reached : expected.first;
    if (shown.length < 13 || shown.length > 15) return `It shows ${shown.length} rows.`;
    for (const [at, texts] of shown.entries()) {
      // Rows with equal values may come in any order.
      const named = left === 0 && all[texts[0]];
      const row = named && named[field] === order[first + at][field] ? named : order[first + at];
      const wanted = fields.slice(left, left + Math.max(8, texts.length)).map((name) => row[name]);
      if (texts.join() !== wanted.join()) return `Row ${first + at} shows ${texts}, and should show ${wanted}.`;
    }
    return undefined;
  };
}
