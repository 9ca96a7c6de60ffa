/**
 * The package's entries. One that an app's bundler loads also has a `stub`: the files in `dist/` that a folder of its
 * name points to, since webpack 4 and others do not read `exports`. The main entry's are in package.json.
 */
export const ENTRIES = {
  index: { source: 'src/index.ts' },
  timing: {
    source: 'src/timing/index.ts',
    stub: { main: 'timing.cjs', module: 'timing.es2019.js', types: 'timing.d.cts' },
  },
  vue: {
    source: 'src/entries/vue/index.ts',
    stub: { main: 'vue/index.cjs', module: 'vue/indirect.es2019.js', types: 'vue/index.d.cts' },
  },
  'jsx-runtime': {
    source: 'src/entries/vue/jsx-runtime.ts',
    stub: {
      main: 'vue/jsx-runtime.cjs',
      module: 'vue/jsx-runtime.es2019.js',
      types: 'vue/jsx-runtime.d.cts',
    },
  },
  reactivity: {
    source: 'src/entries/vue/reactivity.ts',
    stub: { main: 'vue/reactivity.cjs', module: 'vue/reactivity.es2019.js', types: 'vue/reactivity.d.cts' },
  },
  vue2: {
    source: 'src/entries/vue2/index.ts',
    stub: { main: 'vue/vue2.cjs', module: 'vue/vue2.es2019.js', types: 'vue2.d.cts' },
  },
  testing: { source: 'src/testing/index.ts' },
  vitest: { source: 'src/testing/vitest/index.ts' },
  vite: { source: 'src/bundlers/vite/index.ts' },
  webpack: { source: 'src/bundlers/webpack/index.ts' },
  nuxt: { source: 'src/bundlers/nuxt/index.ts' },
  jest: { source: 'src/bundlers/jest/index.ts' },
}

/** The folders at the package's root that hold a stub. */
export const STUB_FOLDERS = Object.keys(ENTRIES).filter((name) => ENTRIES[name].stub)
