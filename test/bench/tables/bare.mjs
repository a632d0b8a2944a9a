// The least that a virtual table can do: rows of one height with the eight columns in view, renewed in batches.
// It sorts text by code units, with no rules of any language.
import { COLUMN_WIDTH, ROW_HEIGHT, addStyle, offerJobs } from './jobs.mjs';

const [BATCH, RENDERED] = [12, 36];

addStyle(`
  .row { position: absolute; display: flex; height: ${ROW_HEIGHT}px; border-bottom: 1px solid #ddd; contain: content }
  .cell { width: ${COLUMN_WIDTH}px; padding: 8px 12px; overflow: clip; text-overflow: ellipsis; white-space: nowrap }
  .row, .cell { box-sizing: border-box }
`);
const div = (className, textContent = '') => Object.assign(document.createElement('div'), { className, textContent });
let sort;

offerJobs({
  cells: '.cell',
  mount(box, rows, fields) {
    const extent = box.appendChild(div(''));
    const shown = new Map();
    function render() {
      const first = BATCH * Math.floor(box.scrollTop / ROW_HEIGHT / BATCH);
      for (const [index, row] of shown)
        if (index < first || index >= first + RENDERED) shown.delete(index) && row.remove();
      for (let index = first; index < first + RENDERED; index++) {
        if (shown.has(index)) continue;
        const row = div('row');
        row.style.top = `${(index + 1) * ROW_HEIGHT}px`;
        row.append(...fields.slice(0, 8).map((field) => div('cell', rows[index][field])));
        shown.set(index, extent.appendChild(row));
      }
    }
    box.style.cssText += 'overflow: auto; background: white';
    extent.style.cssText = `position: relative; height: ${(rows.length + 1) * ROW_HEIGHT}px`;
    box.addEventListener('scroll', render);
    render();
    sort = (field) => {
      rows = rows.toSorted((a, b) => (a[field] < b[field] ? -1 : Number(a[field] > b[field])));
      shown.clear();
      extent.replaceChildren();
      render();
    };
  },
  sort: (field) => sort(field),
});
