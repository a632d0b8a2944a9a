import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import vue from 'eslint-plugin-vue';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.mjs';
import { noCycle } from './scripts/lint/no-cycle.mjs';
import { noForeignTag } from './scripts/lint/no-foreign-tag.mjs';

/** The globals that a page has, and Node and workers do not. */
const pageGlobals = Object.keys(globals.browser).filter((name) => !(name in globals.node || name in globals.worker));

export default [
  { ignores: ['dist/', 'site/', 'demo/data/', 'components/**/generated/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  { files: ['components/**/*.ts'], ...lit.configs['flat/recommended'] },
  { files: ['components/**/*.ts'], ...wc.configs['flat/recommended'] },
  {
    files: ['components/**/*.ts'],
    plugins: {
      mullion: { rules: { 'import-direction': importDirection, 'no-cycle': noCycle, 'no-foreign-tag': noForeignTag } },
    },
    rules: {
      'mullion/import-direction': 'error',
      'mullion/no-cycle': 'error',
      'mullion/no-foreign-tag': 'error',
      'no-extend-native': 'error',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          name: 'lit',
          allowTypeImports: true,
          message: 'It brings LitElement. Use lit/html.js or @lit/reactive-element.',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['components/**/*.ts', 'demo/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: { 'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }] },
  },
  {
    files: ['components/{util,data}/**/*.ts', 'components/**/model/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', ...pageGlobals.map((name) => ({ name, message: 'This folder has no DOM.' }))],
    },
  },
  ...vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser } },
  { files: ['demo/**/*.js'], languageOptions: { globals: { Mullion: 'readonly' } } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.{ts,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    // Chai's assertions, such as `.to.be.true`, are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
];
