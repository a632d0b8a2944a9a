// Development builds, as only those log their frameworks' warnings.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { inEachEngine } from '../pages/driver.mjs';
import { testApplication } from './application-script.mjs';
import { install, pack, shell, workspace } from './install.mjs';
import { renderOnServer, testHydration } from './server-script.mjs';
import { serveSite } from './site.mjs';

const FRAMEWORKS = ['react', 'vue', 'angular'];
const rendersOnServer = (name) => name !== 'angular';

const tarball = pack();
for (const name of FRAMEWORKS) {
  const folder = install(name, tarball);
  shell('npm run build', folder, { NODE_ENV: 'development' });
  if (rendersOnServer(name)) await renderOnServer(folder);
}
const site = await serveSite(workspace);
after(() => site.stop());

inEachEngine((driver) => {
  for (const name of FRAMEWORKS) {
    describe(name, () => {
      testApplication(`${site.origin}/${name}/dist/index.html`, driver);
      if (rendersOnServer(name)) testHydration(`${site.origin}/${name}/dist`, driver);
    });
  }

  const { open, run, until, click, settle, expectNoProblems } = driver;
  it('React sets again only the props that it controls', async () => {
    await open(`${site.origin}/react/dist/own.html`);
    await until(() => document.getElementById('search')?.closed);
    await run(() => document.querySelector('dock-panel').show('search'));
    await run(() => document.querySelector('nav-pager').shadowRoot.querySelector('[part~=next]').click());
    await until(() => document.querySelector('output').textContent === '1');
    await settle();
    assert.deepEqual(
      await run(() => [document.getElementById('search').closed, document.querySelector('nav-pager').position]),
      [false, 3],
    );
    await expectNoProblems();
  });

  it('Vue has named slots, and takes a reactive item as a key', async () => {
    await open(`${site.origin}/vue/dist/own.html`);
    await until(() =>
      ['h2[slot=header]', 'div[slot=empty]'].every((each) => document.querySelector(each)?.checkVisibility()),
    );
    await click('#add');
    await until(() => document.querySelector('[aria-selected=true]')?.textContent === 'Alder');
    await expectNoProblems();
  });
});
