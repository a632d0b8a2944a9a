// For tests of features that load on demand. In all other tests, every feature is present from the start.
import { guardWindow, onCleanup, openFrame } from './index.js';

/**
 * Opens a fresh iframe, and imports these files of `components/` in it as separate ES modules. Requests that match
 * `hold` wait for `release()`, and those that match `fail` get an HTTP error. All paths are relative to `components/`
 * and end in `.js`. Hold five requests at most, because a browser opens only six connections to a server.
 *
 * Returns the iframe's window as `view`, the exports of the files as `modules`, `requested()`, which lists the paths
 * that the server has been asked for, and `load(path)`, which imports one more file.
 */
export async function openModules(paths, { hold = '', fail = '' } = {}) {
  const prefix = await (await fetch(`/on-demand?${new URLSearchParams({ hold, fail })}`)).text();
  const view = await openFrame();
  guardWindow(view);

  const release = async () => void (await fetch(`${prefix}/release`));
  onCleanup(release);

  // The request is synchronous, so that `until` can take this function in a condition.
  function requested() {
    const request = new XMLHttpRequest();
    request.open('GET', `${prefix}/requested`, false);
    request.send();
    return JSON.parse(request.responseText);
  }

  // The server rewrites imports to end in `.ts`. The same ending here keeps a module from loading twice.
  const load = (path) => view.eval(`import('${prefix}/components/${path.replace(/\.js$/, '.ts')}')`);
  const modules = [];
  for (const path of paths) modules.push(await load(path));
  return { view, modules, load, requested, release };
}
