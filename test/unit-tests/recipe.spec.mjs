import 'mullion/rich-items.js';
import { expect, test } from 'vitest';

test('a click selects an order', async () => {
  const orders = document.createElement('rich-items');
  orders.selection = 'single';
  orders.items = ['Tea', 'Rice', 'Salt'];
  document.body.append(orders);
  await orders.updateComplete;

  const rows = orders.querySelectorAll('[role=option]');
  expect([...rows].map((row) => row.textContent)).toEqual(['Tea', 'Rice', 'Salt']);
  rows[1].click();
  expect(orders.selected).toEqual(['Rice']);
  orders.remove();
});
