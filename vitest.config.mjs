import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import vue3Plugin from '@vitejs/plugin-vue'
import vue2Plugin from '@vitejs/plugin-vue2'
import { lockstep } from 'vue-lockstep/vite'
import { dualProjects } from 'vue-lockstep/vitest'
import { bundleVue3 } from './scripts/build/bundle-vue3.mjs'
import { guestCopies } from './scripts/build/guest-copies.mjs'
import { hostImports } from './scripts/build/host-imports.mjs'

// test-e2e/matrix/ sets these, to run the shared specs on other Vues and on the built package.
const { MATRIX_VUE2_FROM: vue2From, MATRIX_VUE3_FROM: vue3From, MATRIX_MODE: mode } = process.env
const requireFrom = (folder) => createRequire(join(resolve(folder), 'package.json'))

const VUE3_PACKAGES = ['@headlessui/vue', 'lucide-vue-next', 'qrcode.vue', 'vue-multiselect', 'vuedraggable']

/** The specs of the plugins and of the repository's own checks. A bundler's native code does not run in a `vm` context. */
const tools = {
  test: {
    name: 'tools',
    include: ['test-vue3/tools/**/*.spec.ts'],
    setupFiles: ['test-shared/support/warnings.setup.ts'],
    pool: 'forks',
    testTimeout: 60_000,
  },
}

export default {
  plugins: [guestCopies(), bundleVue3()],
  resolve: {
    alias: [
      { find: /^vue-lockstep$/, replacement: resolve(mode ? 'dist/index.mjs' : 'src/index.ts') },
      {
        find: /^vue-lockstep\/vue$/,
        replacement: resolve(mode ? 'dist/vue/index.mjs' : 'src/entries/vue/index.ts'),
      },
      {
        find: /^vue-lockstep\/jsx-runtime$/,
        replacement: resolve(mode ? 'dist/vue/jsx-runtime.mjs' : 'src/entries/vue/jsx-runtime.ts'),
      },
      {
        find: 'vue-lockstep/reactivity',
        replacement: resolve(mode ? 'dist/vue/reactivity.mjs' : 'src/entries/vue/reactivity.ts'),
      },
      {
        find: 'vue-lockstep/vue2',
        replacement: resolve(mode ? 'dist/vue/vue2.mjs' : 'src/entries/vue2/index.ts'),
      },
      { find: 'vue-lockstep/timing', replacement: resolve(mode ? 'dist/timing.mjs' : 'src/timing/index.ts') },
      {
        find: 'vue-lockstep/testing',
        replacement: resolve(mode ? 'dist/testing.mjs' : 'src/testing/index.ts'),
      },
    ],
  },
  test: {
    // Vue 3 picks its build by export condition, and everything else by the variable.
    ...(mode && { env: { NODE_ENV: mode }, execArgv: ['--conditions', mode] }),
    // Node loads the built package as it is. Three entries import `vue-lockstep/vue`, and need its alias.
    ...(mode && {
      server: { deps: { external: [/(?<!node_modules.*)\/dist\/(?!vue\/(reactivity|jsx-runtime|vue2))/] } },
    }),
    // On Vue 3 these two entries are that Vue itself, and their specs hold what 3.5 does.
    ...(vue3From && { exclude: ['**/node_modules/**', 'test-shared/{render,timing}/**'] }),
    // Each file gets a context of its own, and a worker loads jsdom only once.
    pool: 'vmForks',
    maxWorkers: '100%',
    testTimeout: 30_000,
    projects: [
      ...dualProjects({
        include: ['test-shared/**/*.spec.ts'],
        vue2: {
          include: mode ? [] : ['test-vue2/**/*.spec.ts'],
          setupFiles: ['test-vue2/setup.ts', 'test-shared/support/setup.ts'],
          plugins: [
            hostImports('onVue2'),
            vue2Plugin({ compiler: requireFrom(vue2From || '.')('vue2/compiler-sfc') }),
            lockstep({ packages: VUE3_PACKAGES }),
          ],
          packagesFrom: vue2From,
          alias: {
            'vue-router': 'vue-router3',
            vuex: 'vuex3',
            // These two must be of Vue's own version.
            ...(vue2From && {
              'vue-template-compiler': 'vue-template-compiler',
              'vue-server-renderer': 'vue-server-renderer',
            }),
          },
        },
        vue3: {
          include: mode ? [] : ['test-vue3/*.spec.ts'],
          setupFiles: ['test-vue3/setup.ts', 'test-shared/support/setup.ts'],
          plugins: [
            hostImports('onVue3'),
            vue3Plugin({ compiler: requireFrom(vue3From || '.')('vue/compiler-sfc') }),
          ],
          packagesFrom: vue3From,
          // The newest releases of these two need the newest Vue.
          alias: vue3From && { 'vue-router': 'vue-router', pinia: 'pinia' },
        },
      }),
      tools,
    ],
  },
}
