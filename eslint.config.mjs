import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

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
    selector: ":not(MemberExpression, TSQualifiedName, ImportNamespaceSpecifier) > Identifier[name='vue']",
    message: 'The namespace as a value pulls all of Vue into a bundle.',
  },
]
const onlyThroughDemi = { name: 'vue', message: 'Import from vue-demi.' }
const adapterInsides = ['**/adapter/vue2/*', '**/adapter/vue3/*', '**/adapter/major']

/** Imports point one way: `files` may not import from the folders in `above`. */
const layer = (files, above, { isAdapter = false } = {}) => ({
  files,
  rules: {
    'no-restricted-syntax': ['error', ...useOfVue],
    'no-restricted-properties': [
      'error',
      // Only the adapter knows the major.
      ...[...DEMI_EXTRAS, ...(isAdapter ? [] : ['version'])].map((property) => ({ object: 'vue', property })),
    ],
    'no-restricted-imports': [
      'error',
      {
        paths: [onlyThroughDemi],
        patterns: [{ group: [...above.map((folder) => `**/../${folder}`), ...adapterInsides] }],
      },
    ],
  },
})

export default defineConfig(
  { ignores: ['**/dist', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-this-alias': 'off' } },
  {
    files: ['scripts/package/fixtures/types.ts'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layer(['src/composables/**', 'src/plugin/**', 'src/testing/**'], []),
  layer(['src/hooks/**', 'src/options/**'], ['composables', 'plugin', 'testing']),
  layer(['src/adapter/**'], ['composables', 'plugin/*', 'testing', 'hooks/*', 'options'], {
    isAdapter: true,
  }),
  { files: ['src/testing/vitest/**'], rules: { 'no-restricted-syntax': 'off' } },
)
