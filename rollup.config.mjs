import { rmSync } from 'node:fs'
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

rmSync('dist', { recursive: true, force: true })

const ENTRIES = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  vitest: 'src/testing/vitest/index.ts',
}
const external = [/^node:/, /^vitest/, 'vue', 'vue-demi', '@vue/test-utils']
// `npm run typecheck` checks the types.
const compile = (options) =>
  typescript({ noEmit: false, noCheck: true, outDir: 'dist', rootDir: 'src', ...options })

const output = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  generatedCode: 'es2015',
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

export default [
  {
    input: ENTRIES.index,
    external,
    plugins: [compile()],
    output: [
      output('es', 'mjs'),
      output('cjs', 'cjs'),
      globalBuild('vue-lockstep.global.js', 'development'),
      globalBuild('vue-lockstep.global.prod.js', 'production', [terser({ compress: { passes: 2 } })]),
    ],
  },
  // For webpack 4, which finds it through `module`. It parses nothing newer than
  // ES2019, and loads neither vue-demi nor any `.mjs` file that imports from Vue 2.
  {
    input: ENTRIES.index,
    external,
    plugins: [compile({ target: 'ES2019' })],
    output: { ...output('es', 'es2019.js'), paths: { 'vue-demi': 'vue' } },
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
