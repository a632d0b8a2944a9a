// Tells whether dist/ and site/ are what a build would write now.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const STAMP = 'node_modules/.cache/build-stamp';
const OUTPUTS = /^(dist|site|demo\/data|demo\/manual|components\/.*\/generated)\//;
/** Every other file counts as a source, so that a new kind of source cannot be missed. */
const UNRELATED = /^(\..*|node_modules|test|.*\.(tgz|log))$/;

/** @param {string} path @returns {string[]} */
function filesIn(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`));
  return stats?.isFile() ? [path] : [];
}

/** @param {'sources' | 'outputs'} kind */
export function hashOf(kind) {
  const hash = createHash('sha256');
  const files = readdirSync('.')
    .filter((name) => !UNRELATED.test(name))
    .flatMap(filesIn)
    .filter((file) => OUTPUTS.test(file) === (kind === 'outputs'));
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** @param {string} sources Their hash from before the build, so that an edit during the build makes it stale. */
export function writeBuildStamp(sources) {
  mkdirSync(dirname(STAMP), { recursive: true });
  // The old file may be a hard link that another checkout shares.
  rmSync(STAMP, { force: true });
  writeFileSync(STAMP, sources + hashOf('outputs'));
}

export const isBuildCurrent = () =>
  existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hashOf('sources') + hashOf('outputs');
