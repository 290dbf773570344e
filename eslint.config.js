import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A later block for the same file replaces an earlier one's list, so each gives all of its rules. */
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const UPWARD = {
  regex: '/(bin|review|transforms)/|^deckpipe',
  message: 'lib/ imports nothing from the layers above it.',
};
const ENGINE = { regex: '/engine/', message: 'Use the engine through its public API, lib/index.js.' };
const COMMAND = {
  regex: '/(bin|review)/',
  message: 'A transform knows nothing of the command or the review page.',
};

const TRANSFORM_FOLDERS = readdirSync(new URL('transforms', import.meta.url), {
  withFileTypes: true,
}).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
const INSIDES = {
  regex: `/(${TRANSFORM_FOLDERS.join('|')})/(?!index\\.js$)`,
  message: "Import another transform's index.js, or move what both need into lib/.",
};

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
    files: ['lib/engine/xml/scanner/assembly/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
    rules: { 'no-loss-of-precision': 'off' },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['lib/**'], rules: forbid(UPWARD) },
  {
    files: ['lib/{office,user-input,wording}/**'],
    rules: forbid(UPWARD, {
      ...ENGINE,
      allowTypeImports: true,
      message: "Only the engine's types are known here.",
    }),
  },
  {
    files: ['lib/typography/**'],
    rules: forbid(UPWARD, { regex: '/(engine|office)/', message: 'Typography belongs to no format.' }),
  },
  {
    files: ['review/**'],
    rules: forbid({ regex: '/bin/', message: 'review/ knows nothing of the command.' }, INSIDES),
  },
  { files: ['transforms/**'], rules: forbid(COMMAND, ENGINE, INSIDES) },
  // The entry points gather what the transforms export. rebrand/ takes their rules without loading them whole.
  { files: ['transforms/{built-in,internal}.ts', 'transforms/rebrand/**'], rules: forbid(COMMAND, ENGINE) },
);
