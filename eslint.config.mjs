import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

// What both majors' own `vue` exports. vue-demi's additions are wrong on 2.7 when its postinstall did not run.
const demiExtras = {
  name: 'vue-demi',
  importNames: [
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
  ],
}
const onlyThroughDemi = { name: 'vue', message: 'Import from vue-demi.' }
const versionCheck = {
  name: 'vue-demi',
  importNames: ['version'],
  message: 'Only the adapter knows the major.',
}
const adapterInsides = ['**/adapter/vue2/*', '**/adapter/vue3/*', '**/adapter/major']

/** Imports point one way: `files` may not import from the folders in `above`. */
const layer = (files, above, { isAdapter = false } = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [demiExtras, onlyThroughDemi, ...(isAdapter ? [] : [versionCheck])],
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
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layer(['src/composables/**', 'src/plugin/**', 'src/testing/**'], []),
  layer(['src/hooks/**', 'src/options/**'], ['composables', 'plugin', 'testing']),
  layer(['src/adapter/**'], ['composables', 'plugin/*', 'testing', 'hooks/*', 'options'], {
    isAdapter: true,
  }),
)
