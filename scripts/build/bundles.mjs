// What Rollup builds, as two lists that do not depend on each other.
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import MagicString from 'magic-string'
import { dts } from 'rollup-plugin-dts'
import esbuild from 'rollup-plugin-esbuild'
import { bundleLibraries } from './bundle-libraries.mjs'
import { bundledFile, bundleVue3 } from './bundle-vue3.mjs'
import { ENTRIES } from './entries.mjs'
import { guestCopies, isGuestCopy } from './guest-copies.mjs'
import { hostImports } from './host-imports.mjs'
import { pureTopLevel } from './pure-top-level.mjs'

/** Rollup's `input` for the entries of these names. */
const sourcesOf = (...names) => Object.fromEntries(names.map((name) => [name, ENTRIES[name].source]))

const EXTERNAL = /^(node:.*|vitest.*|vue|vue-demi|vue-lockstep\/vue|@vue\/test-utils)$/
const external = (id, importer) => EXTERNAL.test(id) && !isGuestCopy(importer)

// `npm run typecheck` checks the types.
const compile = (options) => esbuild({ target: 'ES2021', ...options })

const output = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  generatedCode: 'es2015',
  exports: 'named',
  sourcemap: !extension?.startsWith('d.'),
})

/** For a `<script>` tag. The layer takes from vue-demi only what both majors' `Vue` has. */
const globalBuild = (file, mode, plugins = []) => {
  const { name, renderChunk } = replace({ preventAssignment: true, 'process.env.NODE_ENV': `'${mode}'` })
  return {
    file: `dist/${file}`,
    format: 'iife',
    name: 'VueLockstep',
    globals: { 'vue-demi': 'Vue' },
    plugins: [{ name, renderChunk }, ...plugins],
  }
}

const VUE_BANNER =
  "/*! Includes Vue 3's runtime. (c) 2018-present Yuxi (Evan) You and Vue contributors. MIT licence: see LICENSE. */"

/** One build of `vue-lockstep/vue`. It reads Vue's names from `namespace`, which package.json's conditions choose. */
const renderBuild = (format, file, namespace) => ({
  ...output(format),
  entryFileNames: `vue/${file}`,
  paths: { 'vue-demi': namespace },
  banner: VUE_BANNER,
  plugins: [format === 'es' ? pureTopLevel() : readModeOnce()],
})

/** The same for a `<script>` tag, which a library's UMD build then reads. */
const renderGlobalBuild = (...args) => ({
  ...globalBuild(...args),
  name: 'VueLockstepVue',
  globals: { vue: 'Vue', 'vue-demi': 'Vue' },
  banner: VUE_BANNER,
})

/** Vue asks for the mode in its innermost loops, and in Node each read of `process.env` is slow. */
const readModeOnce = () => ({
  name: 'read-mode-once',
  renderChunk(code) {
    const result = new MagicString(code).replaceAll('process.env.NODE_ENV', 'NODE_ENV')
    result.replace("'use strict';", "'use strict'; const NODE_ENV = process.env.NODE_ENV;")
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) }
  },
})

/** `vue-lockstep/vue2`, which reads Vue's names as `vue-lockstep/vue` does. */
const vue2Build = (target, outputs) => ({
  input: ENTRIES.vue2.source,
  external,
  plugins: [
    {
      name: 'optional-peers',
      resolveId(id) {
        const [, name] = /\/(optional\w+)\.cjs$/.exec(id) ?? []
        return name && { id: name, external: true }
      },
    },
    hostImports('onVue3'),
    guestCopies(),
    bundleVue3(),
    compile({ target }),
  ],
  output: outputs.map(([format, extension, namespace]) => ({
    ...output(format),
    entryFileNames: `vue/vue2.${extension}`,
    paths: {
      'vue-demi': namespace,
      optionalVue2: './optionalVue2.cjs',
      optionalRenderer: './optionalRenderer.cjs',
    },
    plugins: format === 'es' ? [pureTopLevel()] : [],
  })),
})

const besideEntry = (format, extension) => ({ ...output(format), entryFileNames: `vue/[name].${extension}` })

const REPLACEMENTS = [
  'vue2',
  'vue3',
  'entryForVue2',
  'entryForVue3',
  'mainForVue2',
  'mainForVue3',
  'serverRenderer',
]

export const CODE = [
  {
    input: ENTRIES.vue.source,
    external,
    plugins: [hostImports('onVue2'), guestCopies(), bundleVue3(), compile()],
    output: [
      renderBuild('es', 'index.mjs', 'vue'),
      renderBuild('cjs', 'index.cjs', 'vue'),
      renderBuild('es', 'indirect.mjs', './namespace.mjs'),
      renderGlobalBuild('vue/global.prod.js', 'production', [terser()]),
    ],
  },
  {
    input: ENTRIES.vue.source,
    external,
    plugins: [hostImports('onVue2'), guestCopies(), bundleVue3(), compile({ target: 'ES2019' })],
    output: renderBuild('es', 'indirect.es2019.js', './namespace.js'),
  },
  {
    // For packages that import `@vue/shared` without depending on it.
    input: bundledFile('@vue/shared'),
    output: [
      { file: 'dist/vue/shared.js', banner: VUE_BANNER },
      { file: 'dist/vue/shared.cjs', format: 'cjs', banner: VUE_BANNER },
    ],
  },
  ...['vue-router', 'vuex', 'pinia'].map((name) => ({
    input: `src/entries/vue/libraries/${name}.ts`,
    external: (id) => id === name || external(id),
    plugins: [compile({ target: 'ES2019' })],
    output: [
      { file: `dist/vue/${name}.js` },
      // For Jest.
      { file: `dist/vue/${name}.cjs`, format: 'cjs', exports: 'named', interop: 'compat' },
    ],
  })),
  {
    // What the bundler plugin gives to the files of a Vue 3 app that has the option `vue2`.
    input: Object.fromEntries(REPLACEMENTS.map((name) => [name, `src/entries/replacements/${name}.ts`])),
    external: (id) => /^(#main\/onVue2|vue-lockstep(\/vue2)?|vue(\/server-renderer)?)$/.test(id),
    plugins: [compile({ target: 'ES2019' })],
    output: {
      ...output('es', 'js'),
      dir: 'dist/replacements',
      hoistTransitiveImports: false,
      paths: { '#main/onVue2': './mainOnVue2.js' },
    },
  },
  {
    input: { mainOnVue2: ENTRIES.index.source },
    external,
    plugins: [compile({ target: 'ES2019' })],
    output: { ...output('es', 'js'), dir: 'dist/replacements', paths: { 'vue-demi': './vue2.js' } },
  },
  vue2Build('ES2021', [
    ['es', 'mjs', './namespace.mjs'],
    ['cjs', 'cjs', 'vue'],
  ]),
  vue2Build('ES2019', [['es', 'es2019.js', './namespace.js']]),
  {
    input: ENTRIES['jsx-runtime'].source,
    external,
    plugins: [compile()],
    output: [besideEntry('es', 'mjs'), besideEntry('cjs', 'cjs'), besideEntry('es', 'es2019.js')],
  },
  {
    input: ENTRIES.reactivity.source,
    external: (id) => id === './optionalReactivity.cjs' || external(id),
    makeAbsoluteExternalsRelative: false,
    plugins: [compile({ target: 'ES2019' })],
    output: [besideEntry('es', 'mjs'), besideEntry('cjs', 'cjs'), besideEntry('es', 'es2019.js')],
  },
  {
    input: ENTRIES.index.source,
    external,
    plugins: [compile()],
    output: [
      output('es', 'mjs'),
      output('cjs', 'cjs'),
      globalBuild('vue-lockstep.global.js', 'development'),
      globalBuild('vue-lockstep.global.prod.js', 'production', [terser({ compress: { passes: 2 } })]),
    ],
  },
  {
    input: sourcesOf('timing'),
    external,
    plugins: [compile(), pureTopLevel()],
    output: [output('es', 'mjs'), output('cjs', 'cjs')],
  },
  // For webpack 4, which finds it through `module`. It parses nothing newer than
  // ES2019, and loads neither vue-demi nor any `.mjs` file that imports from Vue 2.
  ...['index', 'timing'].map((name) => ({
    input: sourcesOf(name),
    external,
    plugins: [compile({ target: 'ES2019' })],
    output: { ...output('es', 'es2019.js'), paths: { 'vue-demi': 'vue' } },
  })),
  {
    input: {
      ...sourcesOf('testing', 'vitest', 'vite', 'webpack', 'jest', 'nuxt'),
      'redirect-require': 'src/internals/redirectRequire.ts',
      'slot-loader': 'src/bundlers/webpack/slotLoader.ts',
      'template-compiler': 'src/bundlers/webpack/templateCompiler.ts',
      'mark-loader': 'src/bundlers/webpack/markLoader.ts',
      'guest-loader': 'src/bundlers/webpack/guestLoader.ts',
      'jsx-loader': 'src/bundlers/webpack/jsxLoader.ts',
      'es2019-loader': 'src/bundlers/webpack/es2019Loader.ts',
      'vitest-setup': 'src/testing/vitest/setup.ts',
      'vitest-compiler': 'src/testing/vitest/compiler.ts',
      'vitest-loader': 'src/testing/vitest/loader.ts',
    },
    external,
    plugins: [bundleLibraries(), compile()],
    output: [output('es', 'mjs'), output('cjs', 'cjs')],
  },
]

export const TYPES = [
  {
    input: 'src/hosts/onVue2/publicTypes.ts',
    external,
    plugins: [dts()],
    output: { file: 'dist/vue/adapter.d.cts' },
  },
  {
    input: sourcesOf('index', 'testing', 'vitest', 'timing', 'vue2', 'vite', 'webpack', 'jest', 'nuxt'),
    external,
    plugins: [dts()],
    output: [output('es', 'd.mts'), output('es', 'd.cts')],
  },
]
