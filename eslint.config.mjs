import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import imports from './scripts/build/eslint-imports.mjs'

// vue-demi's own additions are wrong on 2.7 when its postinstall did not run.
const DEMI_EXTRAS = [
  'Vue',
  'Vue2',
  'isVue2',
  'isVue3',
  'install',
  'createApp',
  'warn',
  'hasInjectionContext',
  'set',
  'del',
]

// vue-demi is imported as a namespace, since some bundlers keep every named import of an external.
const useOfVue = [
  {
    selector: "ImportDeclaration[source.value='vue-demi'][importKind='value'] > ImportSpecifier",
    message: "Write `import * as vue from 'vue-demi'`.",
  },
  {
    selector:
      ":not(MemberExpression, TSQualifiedName, TSTypeQuery, ImportNamespaceSpecifier) > Identifier[name='vue']",
    message: 'The namespace as a value pulls all of Vue into a bundle.',
  },
]
const outsideAdapters = [
  {
    selector: 'MemberExpression[computed=false] > Identifier.property[name=/^(_|\\$$)/]',
    message: "Only adapters and internals/ may touch Vue's private fields.",
  },
  {
    selector:
      ":not(ImportSpecifier, ExportSpecifier, VariableDeclarator > ConditionalExpression) > Identifier[name='isVue2']",
    message: 'Outside internals/, the major serves only to pick an adapter.',
  },
]
const forbidFromVue = (properties) => [
  'error',
  ...properties.map((property) => ({ object: 'vue', property })),
]

export default defineConfig(
  { ignores: ['**/dist', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-this-alias': 'off' } },
  {
    files: ['test-e2e/package/fixtures/*types.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    // Nuxt imports its functions by itself.
    files: ['**/nuxt4/**'],
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.cjs', '**/{vue,jest}.config.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**'],
    plugins: { lockstep: { rules: { imports } } },
    rules: {
      'lockstep/imports': 'error',
      'no-restricted-imports': ['error', { name: 'vue', message: 'Import from vue-demi.' }],
      'no-restricted-properties': forbidFromVue([...DEMI_EXTRAS, 'version']),
      'no-restricted-syntax': ['error', ...useOfVue, ...outsideAdapters],
    },
  },
  {
    files: ['src/internals/**', 'src/**/vue[23].ts', 'src/**/vue[23]/**', 'src/{hosts,border}/**'],
    rules: {
      'no-restricted-properties': forbidFromVue(DEMI_EXTRAS),
      'no-restricted-syntax': ['error', ...useOfVue],
    },
  },
  {
    files: ['src/entries/*/vue3.ts'],
    rules: {
      'no-restricted-imports': 'off',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { paths: [{ name: 'vue', allowTypeImports: true }] },
      ],
    },
  },
  // These stand in for the module `vue`, or compare its version in place.
  {
    files: [
      'src/entries/vue/{index,undeclared.d}.ts',
      'src/timing/index.ts',
      'src/entries/vue/files/*',
      'src/entries/{replacements,vue/libraries}/*',
      'src/entries/vue2/{index,vue2}.ts',
      'src/hosts/onVue2/{hostVue.ts,types/*}',
    ],
    rules: {
      'no-restricted-imports': 'off',
      '@typescript-eslint/no-restricted-imports': 'off',
      'no-restricted-properties': 'off',
      'no-restricted-syntax': 'off',
    },
  },
  {
    files: ['src/testing/vitest/**', 'src/bundlers/vite/vitest.ts'],
    rules: { 'no-restricted-syntax': 'off' },
  },
)
