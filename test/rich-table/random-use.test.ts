// The page changes everything at random, while the user is in an editor or on a cell.
import fc from 'fast-check';
import { CollectionView } from '../../components/index.js';
import { expect, focused, frame, press, range, rect } from '../support/index.js';
import { cellOf, headingOf, showTable } from './support.js';

const PATHS = range(20, (at) => `c${at}`);
const makeItem = (id) => ({
  id,
  ...Object.fromEntries(PATHS.map((path, at) => [path, at % 2 ? (id * at) % 7 : `t${(id + at) % 5}`])),
});
const EDITED = 3;

/** None of these takes away the edited cell. */
function stepsFor(table, view) {
  const path = (pick) => PATHS[1 + (pick % 19)];
  let lastId = 1000;
  return [
    (pick) => (table.sort = pick % 4 ? [{ path: path(pick), descending: pick % 2 === 0 }] : []),
    (pick) => (table.filters = pick % 3 ? [{ path: 'id', op: 'less', value: 5 + (pick % 400) }] : []),
    (pick) => (table.groupBy = range(pick % 3, (at) => path(pick + at))),
    (pick) => (table.scrollTop = pick % 9000),
    (pick) => (table.scrollLeft = pick % 2000),
    (pick) => (table.style.width = `${200 + (pick % 550)}px`),
    (pick) => (table.selection = ['none', 'multiple', 'cells'][pick % 3]),
    (pick) => view.add(makeItem(lastId++), { before: view.all[pick % view.all.length].id }),
    (pick) => view.remove(view.all.filter(({ id }) => id !== EDITED && id % 97 === pick % 97).map(({ id }) => id)),
    (pick) => view.update(view.all[pick % view.all.length].id, { [path(pick)]: pick % 7 }),
    () => view.reset(view.all.map((item) => ({ ...item }))),
    (pick) => table.append(table.querySelector(`:scope > table-column[path=${PATHS[pick % 20]}]`)),
    (pick) => table.querySelector(`table-column[path=${path(pick)}]`).toggleAttribute('hidden'),
    (pick) => (table.querySelector(`table-column[path=${PATHS[pick % 20]}]`).pinned = [null, 'start', 'end'][pick % 3]),
  ];
}

function expectCellsInStep(table, where) {
  const rows = [...table.querySelectorAll(':scope > [data-index]:not([data-group])')];
  for (const row of [rows[0], rows.at(-1)]) {
    const item = table.itemAt(Number(row.dataset.index));
    for (const cell of row.querySelectorAll('[data-column]:not([data-editing])')) {
      const [{ column }, { left, width }] = [cell.dataset, rect(cell)];
      const heading = rect(headingOf(table, column));
      expect([cell.textContent, left, width], where).to.deep.equal([String(item[column]), heading.left, heading.width]);
    }
  }
  expect(table.querySelectorAll('[tabindex="0"]'), where).to.have.length(1);
}

for (const seed of [1, 2]) {
  it(`<rich-table> keeps an edit, and its cells in step, through random changes (seed ${seed})`, async () => {
    const view = new CollectionView(range(400, makeItem), { key: 'id' });
    const content = PATHS.map((path) => `<table-column path="${path}" width="100"></table-column>`).join('');
    const table = await showTable({ content, items: view, editable: true });
    const steps = stepsFor(table, view);
    cellOf(table, EDITED, 'c0').focus();
    await press('x');
    const field = focused();
    for (const [at, [kind, pick]] of fc
      .sample(fc.noBias(fc.tuple(fc.nat(steps.length - 1), fc.nat(99_999))), { seed, numRuns: 60 })
      .entries()) {
      steps[kind](pick);
      await frame();
      await frame();
      const where = `step ${at}: ${steps[kind]} with ${pick}`;
      expect([focused() === field, field.value], where).to.deep.equal([true, 'x']);
      expectCellsInStep(table, where);
    }
    await press('Enter');
    expect(view.all.filter(({ c0 }) => c0 === 'x').map(({ id }) => id)).to.deep.equal([EDITED]);
  });
}
