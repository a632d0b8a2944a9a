// The content security policy that docs/limits.md advises, on a page that also has its own Lit, worker and requests.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { after, it } from 'node:test';
import { buildSync } from 'esbuild';
import { PROBLEM_RECORDER, inEachEngine } from './driver.mjs';
import { expectPlotToUseWorker } from './examples.mjs';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json', '.svg': 'image/svg+xml' };

const OWN_CODE = `
  import { html, render } from 'lit/html.js';
  render(html\`<p>Own Lit</p>\`, document.querySelector('main'));
  const url = window.trustedTypes?.createPolicy('own', { createScriptURL: (url) => url }).createScriptURL('worker.js');
  const worker = new Worker(url ?? 'worker.js');
  window.own = Promise.all([
    new Promise((resolve) => (worker.onmessage = worker.onerror = ({ data }) => resolve(data))),
    fetch('items.json').then((response) => response.json()),
    Object.assign(new Image(), { src: 'picture.svg' }).decode().then(() => 'Own picture'),
  ]);`;

const [OWN, CLASSIC] = ['own.js', 'dist/mullion.js'].map((src) => `<script src="${src}"></script>`);
const PAGES = {
  'before the classic script': OWN + CLASSIC,
  'after two classic scripts': `<script src="dist/mullion-core.js"></script>${CLASSIC}${OWN}`,
  'beside auto.js': `${OWN}<script type="module" src="dist/auto.js"></script>`,
};

const files = {
  'recorder.js': `${PROBLEM_RECORDER.replace(/<\/?script>/g, '')}
    addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective));`,
  'own.js': buildSync({ stdin: { contents: OWN_CODE, resolveDir: '.' }, bundle: true, write: false }).outputFiles[0]
    .text,
  'worker.js': "postMessage('Own worker');",
  'items.json': '["Tea"]',
  'picture.svg': PICTURE,
};

async function startServer() {
  const server = createServer(({ url }, response) => {
    const path = url.slice(1);
    const body = files[path] ?? (/^dist\/[\w/-]+\.js$/.test(path) && existsSync(path) && readFileSync(path));
    if (!body) return response.writeHead(204).end();
    const headers = { 'content-type': TYPES[extname(path)], 'access-control-allow-origin': '*' };
    response.writeHead(200, { ...headers, 'content-security-policy': policy }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  after(() => (server.close(), server.closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}
const [origin, otherOrigin] = [await startServer(), await startServer()];

/** The policy in the section's first sentence, with the directive from each row of its table. */
const [, advice] = readFileSync('docs/limits.md', 'utf8').split('## Content security policy');
const policy = [/`(default-src.*?)`/.exec(advice), ...advice.matchAll(/^\|.*?\| `(.*?)`/gm)]
  .map(([, directive]) => directive.replace('https://example.com', otherOrigin).replace(/^trusted-types/, '$& own'))
  .join('; ');

inEachEngine((driver) => {
  const { open, run, until } = driver;
  Object.entries(PAGES).forEach(([order, scripts], index) => {
    files[`${index}.html`] = `<!doctype html><script src="recorder.js"></script><main></main>${scripts}
      <rich-items src="${otherOrigin}/items.json"></rich-items>
      <shape-canvas src="${otherOrigin}/picture.svg"></shape-canvas>
      <shape-canvas src="data:image/svg+xml,${encodeURIComponent(PICTURE)}"></shape-canvas>
      <rich-items id="wall" src="items.json" layout="justified" aspect-ratio-path="length" item-size="20"></rich-items>
      <plot-layer main-thread></plot-layer>`;

    it(`lets Mullion and the page's own code work, with that code ${order}`, async () => {
      await open(`${origin}/${index}.html`);
      await until(() => !document.querySelector(':not(:defined)'));
      assert.deepEqual(await run(async () => [document.querySelector('main').textContent, ...(await window.own)]), [
        'Own Lit',
        'Own worker',
        ['Tea'],
        'Own picture',
      ]);
      await until(() => document.querySelector('rich-items').textContent === 'Tea');
      await until(() => document.querySelector('#wall > [data-index]')?.offsetWidth === 60);
      await until(() =>
        [...document.querySelectorAll('shape-canvas')].every(
          ({ shadowRoot }) => shadowRoot.querySelector('img').naturalWidth === 30,
        ),
      );
      await expectPlotToUseWorker(driver);

      // Violations arrive in order, so this one shows both that the policy is on and that no other is on its way.
      await run(() => void document.head.appendChild(document.createElement('style')).append('p { color: red }'));
      await until(() => window.problems.some((each) => each.startsWith('style-src')));
      assert.deepEqual(await run(() => window.problems.filter((each) => !/^(style-src|<style)/.test(each))), []);
    });
  });
});
