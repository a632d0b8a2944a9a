// Development builds, as only those log their frameworks' warnings.
import { after, describe } from 'node:test';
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
});
