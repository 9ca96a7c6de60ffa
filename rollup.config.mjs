import { rmSync } from 'node:fs'
import { resolve } from 'node:path'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

rmSync('dist', { recursive: true, force: true })

const ENTRIES = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  vitest: 'src/testing/vitest/index.ts',
}
const external = [/^node:/, /^vitest/, 'vue-demi', '@vue/test-utils']
const compile = () => typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist', rootDir: 'src' })

const IS_DEV = "process.env.NODE_ENV !== 'production'"

/**
 * Reading `process.env` is slow in Node. With a flag ahead of each check, production
 * reads it once; a bundler still sees the check itself, and drops what it guards.
 */
const readModeOnce = {
  name: 'read-mode-once',
  renderChunk: (code) =>
    code.replaceAll(IS_DEV, `isDev && ${IS_DEV}`).replace(/^const isVue2 =/m, `const isDev = ${IS_DEV};\n$&`),
}

// Internal property names, which an app's minifier cannot know to be ours. Shortening
// them is part of what keeps the size budgets. Two copies of the layer in one app
// share the `_lockstep…` fields, so a short name must not change between releases.
const SHORT_NAMES = {
  _lockstepEvents: '_lsE',
  _lockstepMoved: '_lsM',
  _lockstepOrder: '_lsO',
  _lockstepOwner: '_lsW',
  _lockstepPatch: '_lsW', // Only on instances, and `_lockstepOwner` only on options.
  _lockstepPause: '_lsP',
  _lockstepRoot: '_lsR',
  _lockstep: '_ls',
  vue2Name: 'name2',
}
const shortenNames = {
  name: 'shorten-names',
  renderChunk: (code) => code.replace(/\b(_lockstep\w*|vue2Name)/g, (name) => SHORT_NAMES[name]),
}

// gzip does better when like code stands together. With these modules and their imports
// first, the main entry is about 30 B smaller, which its budget needs.
const LEADING_MODULES = ['internals/instance']
const orderModules = {
  name: 'order-modules',
  transform(code, id) {
    if (resolve(id) !== resolve(ENTRIES.index)) return null
    return LEADING_MODULES.map((name) => `import './${name}'\n`).join('') + code
  },
}

const output = (format, extension, plugins = []) => ({
  format,
  plugins: [shortenNames, ...plugins],
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  generatedCode: 'es2015',
})

/** For a `<script>` tag. The layer takes from vue-demi only what both majors' `Vue` has. */
const globalBuild = (file, mode, plugins = []) => ({
  file: `dist/${file}`,
  format: 'iife',
  name: 'VueLockstep',
  globals: { 'vue-demi': 'Vue' },
  plugins: [
    shortenNames,
    { name: 'mode', renderChunk: (code) => code.replaceAll('process.env.NODE_ENV', `'${mode}'`) },
    ...plugins,
  ],
})

export default [
  {
    input: ENTRIES.index,
    external,
    plugins: [compile(), orderModules],
    output: [
      output('es', 'mjs', [readModeOnce]),
      output('cjs', 'cjs', [readModeOnce]),
      globalBuild('vue-lockstep.global.js', 'development'),
      globalBuild('vue-lockstep.global.prod.js', 'production', [terser({ compress: { passes: 2 } })]),
    ],
  },
  {
    input: {
      testing: ENTRIES.testing,
      vitest: ENTRIES.vitest,
      'vitest-setup': 'src/testing/vitest/setup.ts',
      'vitest-loader': 'src/testing/vitest/loader.ts',
    },
    external,
    plugins: [compile()],
    output: [output('es', 'mjs'), output('cjs', 'cjs')],
  },
  {
    input: ENTRIES,
    external,
    plugins: [dts()],
    output: [output('es', 'd.mts'), output('es', 'd.cts')],
  },
]
