import { readFileSync } from 'node:fs';

/** @type {import('rollup').Plugin} Loads the compiler's source maps, so that Rollup's maps lead to the TypeScript. */
export const compilerMaps = {
  name: 'compiler-maps',
  load: (file) =>
    /[\\/]dist[\\/]components[\\/]/.test(file)
      ? { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }
      : null,
};
