import { focused, insert, range, settle } from '../support/index.js';

const CUSTOMERS = ['Zeta', 'alpha', 'Émile & Co', 'Item 10', 'Item 9'];

export const orders = (count = 20) =>
  range(count, (index) => ({
    id: index + 1,
    customer: CUSTOMERS[index % 5],
    status: index % 3 ? 'New' : 'Shipped',
    total: ((index * 37) % 100) + 0.5,
    date: `2024-03-${String((index % 28) + 1).padStart(2, '0')}`,
    paid: index % 2 === 0,
  }));

export const COLUMNS = `
  <table-column path="id" heading="Order" width="90" readonly></table-column>
  <table-column path="customer" heading="Customer" width="150" required></table-column>
  <table-column path="status" heading="Status" width="130" options="New, Shipped"></table-column>
  <table-column path="total" heading="Total" width="130" format="currency:USD" min="0"></table-column>
  <table-column path="date" heading="Date" width="130"></table-column>
  <table-column path="paid" heading="Paid" width="80"></table-column>`;

/** A table between two buttons, 740 px wide and 300 px high unless `style` says otherwise. */
export async function showTable({ attributes = '', content = COLUMNS, style = '', outer = '', ...settings } = {}) {
  const box = insert(`<div lang="en"><div ${outer}><button>Before</button>
    <rich-table label="Orders" item-key="id" ${attributes} style="width: 740px; height: 300px; ${style}">${content}</rich-table>
    <button>After</button></div></div>`);
  const table = Object.assign(box.querySelector('rich-table'), { items: orders(), ...settings });
  await table.updateComplete;
  await settle();
  return table;
}

export const rowOf = (table, index) => table.querySelector(`:scope > [data-index="${index}"]`);
export const cellOf = (table, index, path) => rowOf(table, index)?.querySelector(`[data-column="${path}"]`);
export const headingOf = (table, path) => table.querySelector(`[role=columnheader][data-column="${path}"]`);
export const pathsOf = (table) =>
  [...table.querySelectorAll('[role=columnheader]')].map(({ dataset }) => dataset.column);
export const valuesOf = (table, path) => range(table.count, (index) => table.itemAt(index)?.[path]);
export const textsOf = (element) =>
  [...element.querySelectorAll('[data-column]')].map(({ textContent }) => textContent);
export const alertOf = (table) =>
  [...table.shadowRoot.querySelectorAll('[role=alert]')].map(({ textContent }) => textContent).join('');

/** Where the focus is, such as `3 total` or `header id`. */
export function place() {
  const cell = focused().closest('[data-column]');
  const row = cell?.parentElement;
  if (!row) return focused().textContent;
  return `${row.dataset.index ?? (row.hasAttribute('data-footer') ? 'footer' : 'header')} ${cell.dataset.column}`;
}

/** Records `item-change` as `key path value previous`. */
export function changesOf(table) {
  const changes = [];
  table.addEventListener('item-change', ({ detail: { key, path, value, previous } }) =>
    changes.push([key, path, value, previous]),
  );
  return changes;
}
