// Writes dist/: the manifest and editors' data, a module with types for each source file, and the classic scripts.
// Then writes the demo's data and manual, and site/.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { hashOf, writeBuildStamp } from './build-stamp.mjs';
import { writeDemoData } from './demo-data.mjs';
import { writeFrameworkModules } from './framework-modules.mjs';
import { writeManual } from './site/manual.mjs';
import { writeStaticSite } from './site/static-site.mjs';
import { writeWorkerSource } from './worker-source.mjs';

/** @param {string} script @param {string[]} args */
function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const sources = hashOf('sources');
rmSync('dist', { recursive: true, force: true });
await writeWorkerSource();
run('@custom-elements-manifest/analyzer/cem.js', 'analyze', '--quiet');
writeFrameworkModules();
run('typescript/bin/tsc');
run('rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings');
writeDemoData();
writeManual();
writeStaticSite();
writeBuildStamp(sources);
