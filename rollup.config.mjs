import { readFileSync, readdirSync } from 'node:fs';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { inlineImports } from './scripts/inline-imports.mjs';
import { reusePrivateNames } from './scripts/reuse-private-names.mjs';

/** So that a bundle's map leads to the TypeScript. */
const compilerMaps = {
  name: 'compiler-maps',
  load: (file) =>
    /[\\/]dist[\\/]components[\\/]/.test(file)
      ? { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }
      : null,
};

/** A classic script holds every feature, and needs no other file. */
const wholeFeatures = { name: 'whole-features', transform: (code) => ({ code: inlineImports(code), map: null }) };

/** A classic script, made from the modules that the compiler has written to `dist/components`. */
export const classicScript = (entry, file) => ({
  input: `dist/components/${entry}.js`,
  output: {
    file: `dist/${file}.js`,
    format: 'iife',
    name: 'Mullion',
    sourcemap: true,
    // On a second load, the classes already there are the registered ones, so they win.
    intro: 'const earlierExports = globalThis.Mullion;',
    outro: 'Object.assign(exports, earlierExports);',
  },
  plugins: [
    compilerMaps,
    wholeFeatures,
    nodeResolve({ exportConditions: ['browser', 'production'] }),
    minifyTemplates(),
    reusePrivateNames,
    // ASCII, so that it also runs in a page that is not in UTF-8.
    terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true } }),
  ],
});

/** It only registers its words, so it leaves the global `Mullion` alone. */
const languageScript = (lang) => ({
  ...classicScript(`messages/${lang}`, ''),
  output: { file: `dist/messages/${lang}.js`, format: 'iife' },
  onwarn: (warning, warn) => warning.code === 'MISSING_NAME_OPTION_FOR_IIFE_EXPORT' || warn(warning),
});

const languages = readdirSync('components/messages').map((file) => file.replace('.ts', ''));

export default [
  classicScript('index', 'mullion'),
  classicScript('core', 'mullion-core'),
  ...languages.map(languageScript),
];
