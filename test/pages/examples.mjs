import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const examplesIn = (file, language = 'html') =>
  [...readFileSync(file, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code]) => code,
  );

/** On a page that has the README's example. */
export async function expectSixElementsToWork({ run, until, click, expectNoProblems }) {
  await until(() => !!document.querySelector('visible-observer > p'));
  await click('#last');
  await until(() => document.querySelector('[data-index="99999"]')?.textContent === 'Order 100000');
  await until(() => document.querySelector('adorner-layer').currentPlacement === 'bottom');
  await run(() => (document.body.style.width = '224px'));
  await until(
    () =>
      document.querySelector('nav-toolbar').overflowItems.length > 0 &&
      document.querySelector('squeeze-stack').squeezed,
  );
  assert.equal(await run(() => document.getElementById('orders').offsetWidth), 144);
  await expectNoProblems();
}
