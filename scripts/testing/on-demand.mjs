// The server's side of test/support/on-demand.ts.
import { existsSync } from 'node:fs';
import { PARSER_MODULE, bundleParser } from '../csv-parser.mjs';

/**
 * @typedef {object} Visit One call of `openModules`.
 * @property {RegExp | undefined} hold
 * @property {RegExp | undefined} fail
 * @property {string[]} requested
 * @property {Promise<void>} released
 * @property {() => void} release
 */

/** @type {Visit[]} */
const visits = [];

/** @param {URLSearchParams} query */
function startVisit(query) {
  const [hold, fail] = ['hold', 'fail'].map((name) => {
    const [, source, flags] = query.get(name)?.match(/^\/(.*)\/(\w*)$/) ?? [];
    return source ? new RegExp(source, flags) : undefined;
  });
  let release = () => {};
  /** @type {Promise<void>} */
  const released = new Promise((resolve) => (release = resolve));
  return visits.push({ hold, fail, requested: [], released, release }) - 1;
}

/**
 * Serves the project again under `/on-demand/<visit>/`. Relative imports keep that prefix, so it tells whose request
 * each one is.
 * @type {import('@web/dev-server-core').Middleware}
 */
export async function onDemandServer(context, next) {
  if (context.path === '/on-demand') return void (context.body = `/on-demand/${startVisit(context.URL.searchParams)}`);
  const [, index, path] = context.path.match(/^\/on-demand\/(\d+)(\/.*)/) ?? [];
  const visit = visits[Number(index)];
  if (!visit) return next();
  context.set('cache-control', 'no-store');
  if (path === '/requested') return void (context.body = JSON.stringify(visit.requested));
  if (path === '/release') return void ((context.status = 204), visit.release());
  if (path.startsWith('/components/')) {
    const name = path.slice('/components/'.length).replace(/\.ts$/, '.js');
    visit.requested.push(name);
    if (visit.hold?.test(name)) await visit.released;
    if (visit.fail?.test(name)) return void (context.status = 503);
  }
  context.path = path;
  return next();
}

/**
 * Answers a request for a module of `components/` with its TypeScript source, which the server then compiles. The CSV
 * parser is served as the build ships it.
 * @type {import('@web/dev-server-core').Middleware}
 */
export async function sourceServer(context, next) {
  if (context.path.startsWith(`/${PARSER_MODULE}.`)) {
    context.type = 'js';
    return void (context.body = (await bundleParser()).code);
  }
  const source = context.path.replace(/^(\/components\/.*)\.js$/, '$1.ts');
  if (source !== context.path && existsSync(`.${source}`)) context.path = source;
  return next();
}
