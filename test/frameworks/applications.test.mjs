// Development builds, as only those log their frameworks' warnings.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { inEachEngine } from '../pages/driver.mjs';
import { testApplication } from './application-script.mjs';
import { install, pack, shell, workspace } from './install.mjs';
import { renderOnServer, testHydration } from './server-script.mjs';
import { serveSite } from './site.mjs';

/** Each application also runs on the oldest version of its framework that the manual names. */
const OLDEST = {
  'react-18': 'react@18.2.0 react-dom@18.2.0 @types/react@18.3.33 @types/react-dom@18.3.7',
  'vue-3.4': 'vue@3.4.38',
};
const FRAMEWORKS = ['react', 'vue', 'angular', ...Object.keys(OLDEST)];
const rendersOnServer = (name) => name !== 'angular';

const versionIn = (folder, name) => JSON.parse(readFileSync(`${folder}/node_modules/${name}/package.json`)).version;

const tarball = pack();
for (const name of FRAMEWORKS) {
  const [framework, version = ''] = name.split('-');
  const folder = install(framework, tarball, name, OLDEST[name]);
  if (version) assert.ok(versionIn(folder, framework).startsWith(`${version}.`), name);
  shell('npm run build', folder, { NODE_ENV: 'development' });
  if (rendersOnServer(name)) await renderOnServer(folder);
}
const site = await serveSite(workspace);
after(() => site.stop());

/** The page has a stack and a div with the same attributes. Its button turns them over, and then takes them away. */
async function expectAttributesOfDiv({ run, until, click, expectNoProblems }) {
  for (const [step, translate] of ['no', 'yes', null].entries()) {
    if (step > 0) await click('#next-attributes');
    await until(
      (translate) => document.querySelector('#twins > div')?.getAttribute('translate') === translate,
      translate,
    );
    const [stack, div] = await run(() =>
      [...document.querySelectorAll('#twins > *')].map(({ attributes }) =>
        [...attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      ),
    );
    assert.deepEqual(stack, div);
  }
  await expectNoProblems();
}

inEachEngine((driver) => {
  for (const name of FRAMEWORKS) {
    describe(name, () => {
      testApplication(`${site.origin}/${name}/dist/index.html`, driver);
      if (rendersOnServer(name)) testHydration(`${site.origin}/${name}/dist`, driver);
    });
  }

  const { open, run, until, click, settle, expectNoProblems } = driver;
  for (const name of ['react', 'react-18']) {
    it(`${name} sets again only the props that it controls`, async () => {
      await open(`${site.origin}/${name}/dist/own.html`);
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

    it(`${name} gives a ref the element, and that the attributes of a div`, async () => {
      await open(`${site.origin}/${name}/dist/own.html`);
      await until(() => document.querySelector('nav-pager')?.dataset.byRef === 'nav-pager');
      await expectAttributesOfDiv(driver);
    });
  }

  for (const name of FRAMEWORKS.filter((each) => each !== 'angular')) {
    it(`${name} renders the headings of groups, which fold`, async () => {
      await open(`${site.origin}/${name}/dist/own.html`);
      await until(() => document.querySelector('[data-group] b')?.textContent === 'New: 2');
      await click('[data-group] b');
      await until(() => document.querySelector('[data-group] ~ [data-index]')?.textContent === 'Order 2');
      await expectNoProblems();
    });
  }

  for (const name of ['vue', 'vue-3.4']) {
    it(`${name} has named slots, and takes a reactive item as a key`, async () => {
      await open(`${site.origin}/${name}/dist/own.html`);
      await until(() =>
        ['h2[slot=header]', 'div[slot=empty]'].every((each) => document.querySelector(each)?.checkVisibility()),
      );
      await click('#add');
      await until(() => document.querySelector('[aria-selected=true]')?.textContent === 'Alder');
      await expectNoProblems();
    });

    it(`${name} gives an element the attributes of a div`, async () => {
      await open(`${site.origin}/${name}/dist/own.html`);
      await expectAttributesOfDiv(driver);
    });
  }
});
