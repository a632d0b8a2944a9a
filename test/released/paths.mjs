import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** The texts that can replace the `*` in a file name. */
function wildcardValues(pattern) {
  const [prefix, suffix] = basename(pattern).split('*');
  const files = existsSync(dirname(pattern)) ? readdirSync(dirname(pattern)) : [];
  return files
    .filter((file) => file.startsWith(prefix) && file.endsWith(suffix))
    .map((file) => file.slice(prefix.length, file.length - suffix.length));
}

/** Maps each import path of the package at `root` to its `file` and `types`. Paths with no file are left out. */
export function importPaths(root) {
  const { name, exports } = readJson(join(root, 'package.json'));
  const paths = new Map();
  for (const [subpath, target] of Object.entries(exports)) {
    const pattern = join(root, target.default ?? target);
    for (const value of subpath.includes('*') ? wildcardValues(pattern) : ['']) {
      const file = pattern.replace('*', value);
      const types = target.types && join(root, target.types.replace('*', value));
      if (existsSync(file)) paths.set(name + subpath.slice(1).replace('*', value), { file, types });
    }
  }
  return paths;
}
