// Writes dist/: the manifest and editors' data, a module with types for each source file, the classic scripts and
// auto.js. Also writes the demo's data and manual, and site/. Steps that do not need each other run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { hashOf, writeBuildStamp } from './build-stamp.mjs';
import { writeParserModule } from './csv-parser.mjs';
import { writeFrameworkModules } from './framework-modules.mjs';
import { noticeOf, writeLicences } from './licence-notices.mjs';
import { writeManual } from './site/manual.mjs';
import { writeStaticSite } from './site/static-site.mjs';

/** Runs a tool in a process of its own. @param {string} script @param {string[]} args */
async function run(script, ...args) {
  const child = spawn(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {import('rollup').RollupLog} warning */
function failOn(warning) {
  throw new Error(`Rollup warns: ${warning.message}`);
}

/** Rollup reads one bundle at a time in this thread, while Terser's workers minify the earlier ones. */
async function writeBundles(/** @type {import('../rollup.config.mjs').Bundle[]} */ bundles) {
  const { rollup } = await import('rollup');
  const writes = [];
  for (const { output, onwarn, ...options } of bundles) {
    const bundle = await rollup({
      ...options,
      onwarn: (each) => (onwarn ? onwarn(each, () => failOn(each)) : failOn(each)),
    });
    writes.push(bundle.write(output));
  }
  await Promise.all(writes);
}

const sources = hashOf('sources');
rmSync('dist', { recursive: true, force: true });

// The slow modules are imported late, so that they load while a tool runs on another core.
await Promise.all([
  run('@custom-elements-manifest/analyzer/cem.js', 'analyze', '--quiet'),
  import('./worker-source.mjs').then(({ writeWorkerSource }) => writeWorkerSource()),
  import('./demo-data.mjs').then(({ writeDemoData }) => writeDemoData()),
]);
writeFrameworkModules();

// `npm run typecheck` checks the types, so the compiler only writes files here.
const [{ default: bundles }, { minifyTemplates }] = await Promise.all([
  import('../rollup.config.mjs'),
  import('./minify-templates.mjs'),
  run('typescript/bin/tsc', '--noCheck'),
]);
await minifyTemplates();
await writeBundles(bundles);
await writeParserModule(noticeOf('papaparse'));
writeLicences();

writeManual();
writeStaticSite();
writeBuildStamp(sources);
