import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ['dist', 'out', '.tap'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'no-control-regex': 'off' },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // AssemblyScript has 64-bit integers, and its compiler checks its own types.
    files: ['lib/xml/scanner/assembly/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
    rules: { 'no-loss-of-precision': 'off' },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['lib/**'],
    rules: forbid('/(bin|review|transforms)/|^deckpipe', 'lib/ imports nothing from the layers above it.'),
  },
  { files: ['review/**'], rules: forbid('/bin/', 'review/ knows nothing of the command.') },
  {
    files: ['transforms/**'],
    rules: forbid('/(bin|review)/|/lib/(?!index\\.js$)', "Transforms use only lib's public API."),
  },
);
