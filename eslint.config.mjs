import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import vue from 'eslint-plugin-vue';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.mjs';

export default [
  { ignores: ['dist/', 'site/', 'demo/data/', 'components/**/generated/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  { files: ['components/**/*.ts'], ...lit.configs['flat/recommended'] },
  { files: ['components/**/*.ts'], ...wc.configs['flat/recommended'] },
  {
    files: ['components/**/*.ts'],
    plugins: { mullion: { rules: { 'import-direction': importDirection } } },
    rules: {
      'mullion/import-direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['components/**/*.ts', 'demo/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: { 'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }] },
  },
  ...vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.{ts,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    // Chai's assertions, such as `.to.be.true`, are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
];
